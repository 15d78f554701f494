import type { KeyPath, Rename, Settings, Untyped, Warning } from './config.ts';
import type { Plugin } from './plugin.ts';
import type { OptionLayer, StandardSchema } from './schema.ts';

export type MergeRule = 'replace' | 'concat' | 'unique' | ((base: Untyped, over: Untyped) => unknown);

export interface ResolveOptions {
  /** Where the search starts: a directory or a file, which need not exist. Default: `process.cwd()`. */
  cwd?: string | URL | undefined;
  /** Load this file, absolute or relative to `cwd`, and do not search. */
  filePath?: string | URL | undefined;
  /** The source file that the config is for, absolute or relative to `cwd`. The search starts there. */
  forFile?: string | URL | undefined;
  /** Exact relative paths, in order, in place of all default names and directories. */
  searchPlaces?: readonly string[] | undefined;
  /** Optional files under and over the project's config, from its directory. A missing extension is filled in. */
  extraFiles?: { below?: readonly string[] | undefined; above?: readonly string[] | undefined } | undefined;
  /** With `false`, no config gives `undefined` instead of an error. */
  mustExist?: boolean | undefined;
  /** Asked first in each directory. Only `true` picks a file. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that only sometimes returns is typed this way
  accept?(fileName: string, context: { directory: string }): boolean | void;
  /** Only files that `accept` picks are used. The default file names are not tried. */
  acceptOnly?: boolean | undefined;
  /** Added to those of `load.use`, for this call. */
  plugins?: readonly Plugin[] | undefined;
  /** The last directory searched, absolute or relative to `cwd`. */
  stopDir?: string | URL | undefined;
  /** Entry names, such as `['.git']`. The first directory that holds one is the last searched. */
  stopAt?: readonly string[] | undefined;
  /** Called with each warning. */
  onWarning?: ((warning: Warning) => void) | undefined;
  /** The key or key path in `package.json`. Default: the namespace. */
  packageKey?: string | readonly string[] | false | undefined;
  /** Adds the user's own config under the project's. */
  global?: boolean | undefined;
  /** Refuses a config or preset that is code, and any file outside the project. */
  dataOnly?: boolean | undefined;
  /**
   * Called with each path, existing or not, whose change could change the result, before it is looked at.
   * A path that ends in a separator stands for every entry of that directory.
   */
  observe?(path: string): void;
}

/** Settings that apply to some source files. */
export interface Block {
  /** Where the block is written, from the top of its file. */
  keyPath: KeyPath;
  /** The key of the block under which `value` is written, if it is not the block itself. */
  valueKey?: string | undefined;
  /** A config, which may have `extends`, `$env` and blocks of its own. */
  value: object;
  /**
   * `filePath` is the absolute path of the source file, if there is one.
   * A loader keeps this function, and reuses a result for each file that gets the same answers.
   */
  matches(filePath: string | undefined): boolean;
}

export interface BlocksPlace {
  /** Undefined in `defaults` and `overrides`. */
  filePath: string | undefined;
  /** Where the key is written, from the top of that file. */
  keyPath: KeyPath;
  /** The directory of the config, also for the blocks of its presets. */
  directory: string;
  /** The root that goes with that config. */
  root: string;
  /** One object for a load, or for a loader until it is cleared. */
  scope: object;
}

export interface BlockReader {
  /** The key of a config that holds its blocks. */
  key: string;
  /** Gets the value at that key, and returns its blocks, lowest first. */
  read(value: unknown, place: BlocksPlace): readonly Block[];
}

export interface PreviewEdit {
  /** Absolute, or relative to `cwd`. */
  filePath: string;
  /** Gets the file's config, or `undefined` if it is empty or missing, and returns a changed copy. */
  change(value: Untyped): unknown;
  /** The key of the file that the edit writes, where a `null` is then no blank. */
  writes?: KeyPath | undefined;
  /** Uses the file, which need not exist, in place of the project's or the user's config that the search finds. */
  as?: 'file' | 'global' | undefined;
}

// Keeps `merge` from deciding T. The built-in NoInfer would need TypeScript 5.4 of every consumer.
type NotInferred<T> = [T][T extends unknown ? 0 : never];

export interface LoadOptions<T = Settings, Input = unknown> extends ResolveOptions {
  /** The argument of every factory function. */
  context?: Untyped;
  /** Replaces the merge of two layers. */
  merge?(base: Partial<NotInferred<T>>, over: Partial<NotInferred<T>>): Partial<NotInferred<T>>;
  /** `false` leaves the `extends` key as ordinary data. */
  extends?: boolean | undefined;
  /** How arrays meet between files. Default: `'concat'`. */
  arrays?: 'concat' | 'replace' | undefined;
  /** How two layers combine, by key pattern such as `rules.*`. The most specific pattern wins. */
  mergeRules?: Readonly<Record<string, MergeRule | undefined>> | undefined;
  /** Key patterns whose strings are paths. Each becomes absolute, from the directory of the file that set it. */
  pathKeys?: readonly string[] | undefined;
  /** Key patterns whose strings name modules. Each becomes the absolute path of a file, from the file that names it. */
  moduleKeys?: readonly string[] | undefined;
  /** The lowest layer. */
  defaults?: OptionLayer<Input> | undefined;
  /** The highest layer. The presets in its `extends` lie directly under the config. */
  overrides?: OptionLayer<Input> | undefined;
  /** Lays each file's `$env[env]` block over that file. Even as `undefined`, it drops `$env`. */
  env?: string | undefined;
  /** Merges every config up the tree, until one has `root: true`. */
  cascade?: boolean | undefined;
  /** Validates the merged value. Its output becomes `value`. */
  schema?: StandardSchema<T, Input> | undefined;
  /** Directories or files, absolute or relative to `cwd`, of which a config gets the host's instances, as of packages. */
  shared?: readonly (string | URL)[] | undefined;
  /** Loads as if one file had been edited. */
  previewEdit?: PreviewEdit | undefined;
  /** Loads that are given the same `Map` read or run each file once between them. It starts empty. */
  sourceCache?: Map<string, unknown> | undefined;
  /** Reads the blocks that apply to some source files. `@proloader/tool` builds its `blocks` on this. */
  blockReader?: BlockReader | undefined;
  /** Moves old keys in each layer. `@proloader/tool` builds its `renamed` on this. */
  renamedKeys?: readonly Rename[] | undefined;
}

/** Options under which a missing config is an error. */
export type RequiringConfig = { mustExist?: true | undefined };

/** Options under which there is a result even with no file. */
export type WithFallback = { defaults: object } | { overrides: object };

export interface ParseTextOptions {
  /** Names the file in errors. It is not read. */
  filePath: string;
  /** With its dot, or `''` for an rc file. Default: that of `filePath`. */
  extension?: string | undefined;
  /** For `package.json`, the key that is the config. Elsewhere a repeated key or a long integer is no error. */
  part?: readonly string[] | undefined;
  /** Only these are asked, and not those of `load.use`. */
  plugins?: readonly Plugin[] | undefined;
}

export interface RunOptions {
  /** A plugin that compiles or evaluates the file, whatever its extension. */
  plugin?: Plugin | undefined;
  /** The text for that plugin, where the caller has read the file. */
  text?: string | undefined;
  /** Directories or files that count as packages, absolute or relative to the working directory. */
  shared?: readonly (string | URL)[] | undefined;
  /** With `true`, Node itself loads the file if it is an ES module: once in a process, with the host's instances. */
  native?: boolean | undefined;
  /** Called with each path, existing or not, whose change could change the result. */
  observe?(path: string): void;
}
