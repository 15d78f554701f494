import { createLoader, type Loader } from './create-loader.ts';
import { ProloadError } from './errors/error.ts';
import type { FileText } from './files/decode.ts';
import { readText } from './files/text.ts';
import { load as loadFunction, loadSync, resolve, resolveSync } from './load.ts';
import { explain } from './merge/explain.ts';
import { registry, use } from './options/plugins.ts';
import { runFile, runFileSync } from './run-file.ts';
import type { Config, KeyPath, Layer, SchemaIssue, Settings } from './types/config.ts';
import type { EvaluateHost } from './types/evaluate-host.ts';
import type { LoadOptions, ResolveOptions } from './types/options.ts';
import type { ParseHost } from './types/parse-host.ts';
import type { Plugin } from './types/plugin.ts';
import type { StandardSchema } from './types/standard-schema.ts';

type Load = typeof loadFunction & {
  use: typeof use;
  /** The plugins that `use` has added. */
  plugins: Plugin[];
  default: Load;
  load: Load;
  loadSync: typeof loadSync;
  resolve: typeof resolve;
  resolveSync: typeof resolveSync;
  createLoader: typeof createLoader;
  explain: typeof explain;
  readText: typeof readText;
  runFile: typeof runFile;
  runFileSync: typeof runFileSync;
  ProloadError: typeof ProloadError;
};

// `require` gives this function, so it carries every export, and its namespace every type.
const load = Object.assign(loadFunction, {
  use,
  default: loadFunction,
  load: loadFunction,
  loadSync,
  resolve,
  resolveSync,
  createLoader,
  explain,
  readText,
  runFile,
  runFileSync,
  ProloadError,
}) as Load;

Object.defineProperty(load, 'plugins', {
  get: () => registry.plugins,
  set: (plugins: Plugin[]) => Object.assign(registry, { plugins }),
});

// Inside the namespace, each name would refer to itself.
interface Types<First = unknown, Second = unknown> {
  Config: Config<First, Second & (string | undefined)>;
  EvaluateHost: EvaluateHost;
  FileText: FileText;
  KeyPath: KeyPath;
  Layer: Layer;
  Loader: Loader<First, Second>;
  LoadOptions: LoadOptions<First>;
  ParseHost: ParseHost;
  Plugin: Plugin;
  ProloadError: ProloadError;
  ResolveOptions: ResolveOptions;
  SchemaIssue: SchemaIssue;
  StandardSchema: StandardSchema<First>;
}

declare namespace load {
  type Config<T = Settings, FilePath extends string | undefined = string> = Types<T, FilePath>['Config'];
  type EvaluateHost = Types['EvaluateHost'];
  type FileText = Types['FileText'];
  type KeyPath = Types['KeyPath'];
  type Layer = Types['Layer'];
  type Loader<Result = Config, FilePath = string> = Types<Result, FilePath>['Loader'];
  type LoadOptions<T = Settings> = Types<T>['LoadOptions'];
  type ParseHost = Types['ParseHost'];
  type Plugin = Types['Plugin'];
  type ProloadError = Types['ProloadError'];
  type ResolveOptions = Types['ResolveOptions'];
  type SchemaIssue = Types['SchemaIssue'];
  type StandardSchema<Output = unknown> = Types<Output>['StandardSchema'];
}

export default load;
export type {
  Config,
  EvaluateHost,
  FileText,
  KeyPath,
  Layer,
  Loader,
  LoadOptions,
  ParseHost,
  Plugin,
  ResolveOptions,
  SchemaIssue,
  StandardSchema,
};
export { createLoader, explain, load, loadSync, ProloadError, readText, resolve, resolveSync, runFile, runFileSync };
