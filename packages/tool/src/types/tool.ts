import type { Config, Loader, LoadOptions, ProloadError, SchemaIssue, StandardSchema } from '@proloader/core';
import type { DryRunResult, Edit, UpdateOptions, UpdateResult } from '@proloader/edit';
import type { EnvOptions } from '@proloader/plugin-env';
import type { Watcher, WatchOptions } from '@proloader/watch';
import type { AnyBlocks, PartialConfig, Untyped } from './config-file.ts';
import type { DefineConfig } from './define-config.ts';

export type Settings = Record<string, Untyped>;

export type JsonSchema = Record<string, Untyped>;

/** `filePath` is undefined where there is no config file. */
export interface ToolConfig<Output = Settings> extends Config<Output, string | undefined> {
  /** The arguments in `flags` that are no flags, and all after `--`. */
  args: string[];
}

/** One thing that a user can set. */
export interface Setting {
  /** Dotted, such as `page.maxWidth`. */
  key: string;
  /** As in JSON Schema, or `any` where neither the schema nor a default tells. */
  type: string | string[];
  /** Every value that it takes. For an array, those of its items. */
  choices?: unknown[];
  /** Absent where it is a secret, or holds one. */
  default?: unknown;
  description?: string;
  required: boolean;
  secret: boolean;
  /** Such as `--page-max-width`. */
  flag: string;
  variable?: string;
}

// Only the schema decides the types. The built-in NoInfer would need TypeScript 5.4 of every consumer.
type NotInferred<T> = [T][T extends unknown ? 0 : never];

type Replaced = 'schema' | 'defaults' | 'overrides';

type Layer<Input> = unknown extends Input ? object : PartialConfig<Input>;

type Presets = { extends?: string | object | readonly (string | object)[] | undefined };

interface OwnOptions<Input> {
  /** The lowest layer. */
  defaults?: Layer<Input> | undefined;
  /** The highest layer. An `undefined` in it sets nothing, and its presets lie under the config. */
  overrides?: Layer<Input> | (Layer<Input> & Presets) | undefined;
  /** An array of arguments, or the object of values that commander, yargs or `parseArgs` gave. */
  flags?: readonly string[] | object | undefined;
  /** Letters, each with the key that it stands for: `{ p: 'server.port' }`. */
  shortFlags?: Readonly<Record<string, string>> | undefined;
  /** The variables to read in place of `process.env`, as in a test. */
  processEnv?: EnvOptions['processEnv'];
  /** plugin-env's options, or `false` to read no variables. */
  variables?: EnvOptions | false | undefined;
  /** Key patterns whose values are hidden, beside keys with a name such as `token`. `false` shows those. */
  secrets?: readonly string[] | false | undefined;
}

/** Each option that is not `undefined` replaces the tool's own, but `plugins` and `secrets` are added. */
export interface ToolLoadOptions<Output = Settings, Input = Output>
  extends Omit<LoadOptions<Output>, Replaced>,
    OwnOptions<Input> {}

export interface ToolOptions<Output = Settings, Input = Output, Context = Untyped, Blocks = AnyBlocks>
  extends ToolLoadOptions<NotInferred<Output>, NotInferred<Input>> {
  /** Validates the merged value, and gives its types. */
  schema?: StandardSchema<Output, Input> | undefined;
  /** The argument of every factory function. Default: `{ env }`. */
  context?: Context;
  /** Lets a config hold blocks of settings for the source files that match their globs. */
  blocks?: Blocks | undefined;
  /** Old keys, each with its new one: `{ listen: 'server.port' }`. */
  renamed?: Readonly<Record<string, string>> | undefined;
}

export interface ToolWatchOptions<Output = Settings, Input = Output>
  extends Omit<WatchOptions<Output, ToolConfig<Output>>, Replaced | 'load'>,
    OwnOptions<Input> {}

export type ToolUpdateOptions = Omit<UpdateOptions, 'rewrite'>;

export interface CommandOptions<Output = Settings, Input = Output> extends ToolLoadOptions<Output, Input> {
  /** How a user calls the command, for help and messages. Default: the tool's name, then `config`. */
  commandName?: string | undefined;
}

export interface ToolRunOptions<Output = Settings, Input = Output> extends ToolLoadOptions<Output, Input> {
  /** How a user calls the program, for help and messages. Default: the tool's name. */
  commandName?: string | undefined;
}

/** Each function also works when it is taken off the object. */
export interface Tool<Output = Settings, Input = Output, Context = Untyped, Blocks = Untyped> {
  name: string;
  /**
   * The whole program: the `config` subcommand, `--help`, or a load with the process's arguments and then `main`.
   * It prints any error and sets `process.exitCode`, and never ends the process.
   */
  run(main: (config: ToolConfig<Output>) => unknown, options?: ToolRunOptions<Output, Input>): Promise<void>;
  load(options?: ToolLoadOptions<Output, Input>): Promise<ToolConfig<Output>>;
  loadSync(options?: ToolLoadOptions<Output, Input>): ToolConfig<Output>;
  /** For a tool that asks once for each source file. It applies the blocks that match, and shares results. */
  createLoader(options?: ToolLoadOptions<Output, Input>): Loader<ToolConfig<Output>, string | undefined>;
  /** Without `onError`, a failed reload is reported on standard error. */
  watch(options?: ToolWatchOptions<Output, Input>): Promise<Watcher<ToolConfig<Output>>>;
  /** Edits the config file. Where there is none, it starts `<name>.config.json`. */
  update(edits: readonly Edit[], options: ToolUpdateOptions & { dryRun: true }): Promise<DryRunResult>;
  update(edits: readonly Edit[], options?: ToolUpdateOptions): Promise<UpdateResult & Partial<DryRunResult>>;
  defineConfig: DefineConfig<Input, Context, Blocks>;
  /** A draft-07 JSON Schema of one config file, for editors. */
  jsonSchema(): JsonSchema;
  /** What a user can set, in the schema's order. */
  settings(): Setting[];
  /** What `run` prints for `--help`. */
  help(options?: ToolRunOptions<Output, Input>): string;
  /** Runs the config subcommand with the arguments that follow it. Returns the exit code. */
  command(argv: readonly string[], options?: CommandOptions<Output, Input>): Promise<number>;
}

export interface ToolIssue extends SchemaIssue {
  /** From 1. Set with `filePath`, and worked out when it is first read. */
  line?: number;
  column?: number;
  /** For an unknown key, the nearest known one. */
  suggestion?: string;
  /** How to correct it, in whole sentences. */
  hint?: string;
}

/** A `ProloadError` as a tool throws it. */
export interface ToolError extends ProloadError {
  issues?: ToolIssue[];
}

export interface FormatErrorOptions {
  /** Default: whether standard error shows color. */
  color?: boolean | undefined;
}
