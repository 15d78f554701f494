import { formatKeyPath } from '@proloader/common/key-paths';
import { type ErrorCode, ProloadError } from './base/errors.ts';
import { matchesKeyPattern, parseKeyPath } from './base/keys.ts';
import { explain, trace } from './base/provenance.ts';
import { load as loadFunction, loadSync, nearestName, resolve, resolveSync, runFile, runFileSync } from './load.ts';
import { createLoader, createReportingLoader } from './loader.ts';
import { registry, use } from './plugins.ts';
import { parseText } from './read/data.ts';
import { readText } from './read/text.ts';
import type { Settings } from './types/config.ts';
import type * as Public from './types/public.ts';

type Load = typeof loadFunction & {
  use: typeof use;
  /** The plugins that `use` has added. */
  plugins: Public.Plugin[];
  default: Load;
  load: Load;
  loadSync: typeof loadSync;
  resolve: typeof resolve;
  resolveSync: typeof resolveSync;
  createLoader: typeof createLoader;
  createReportingLoader: typeof createReportingLoader;
  explain: typeof explain;
  trace: typeof trace;
  parseKeyPath: typeof parseKeyPath;
  formatKeyPath: typeof formatKeyPath;
  matchesKeyPattern: typeof matchesKeyPattern;
  nearestName: typeof nearestName;
  readText: typeof readText;
  parseText: typeof parseText;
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
  createReportingLoader,
  explain,
  trace,
  parseKeyPath,
  formatKeyPath,
  matchesKeyPattern,
  nearestName,
  readText,
  parseText,
  runFile,
  runFileSync,
  ProloadError,
}) as Load;

Object.defineProperty(load, 'plugins', {
  get: () => registry.plugins,
  set: (plugins: Public.Plugin[]) => Object.assign(registry, { plugins }),
});

// Inside the namespace, each name would refer to itself.
interface Types<First = unknown, Second = unknown> {
  Block: Public.Block;
  BlockReader: Public.BlockReader;
  Compiled: Public.Compiled;
  Compiler: Public.Compiler;
  CompilerHost: Public.CompilerHost;
  Config: Public.Config<First, Second & (string | undefined)>;
  ErrorCode: ErrorCode;
  EvaluateHost: Public.EvaluateHost;
  FileText: Public.FileText;
  ImportForm: Public.ImportForm;
  Interop: Public.Interop;
  KeyPath: Public.KeyPath;
  Layer: Public.Layer;
  LayerKind: Public.LayerKind;
  Loader: Public.Loader<First, Second>;
  LoadHost: Public.LoadHost;
  LoadOptions: Public.LoadOptions<First, Second>;
  LoadReport: Public.LoadReport;
  MergeRule: Public.MergeRule;
  Note: Public.Note;
  Origin: Public.Origin;
  ParseFailure: Public.ParseFailure;
  ParseHost: Public.ParseHost;
  ParseTextOptions: Public.ParseTextOptions;
  Plugin: Public.Plugin;
  PrepareContext: Public.PrepareContext;
  PrepareLayerContext: Public.PrepareLayerContext;
  PreviewEdit: Public.PreviewEdit;
  ProloadError: ProloadError;
  Rename: Public.Rename;
  ResolvedImport: Public.ResolvedImport;
  ResolveOptions: Public.ResolveOptions;
  RunOptions: Public.RunOptions;
  RunResult: Public.RunResult;
  SchemaIssue: Public.SchemaIssue;
  StandardSchema: Public.StandardSchema<First, Second>;
  VariableLayer: Public.VariableLayer;
  Warning: Public.Warning;
  WarningCode: Public.WarningCode;
}

declare namespace load {
  type Block = Types['Block'];
  type BlockReader = Types['BlockReader'];
  type Compiled = Types['Compiled'];
  type Compiler = Types['Compiler'];
  type CompilerHost = Types['CompilerHost'];
  type Config<T = Settings, FilePath extends string | undefined = string> = Types<T, FilePath>['Config'];
  type ErrorCode = Types['ErrorCode'];
  type EvaluateHost = Types['EvaluateHost'];
  type FileText = Types['FileText'];
  type ImportForm = Types['ImportForm'];
  type Interop = Types['Interop'];
  type KeyPath = Types['KeyPath'];
  type Layer = Types['Layer'];
  type LayerKind = Types['LayerKind'];
  type Loader<Result = Public.Config, FilePath = string> = Types<Result, FilePath>['Loader'];
  type LoadHost = Types['LoadHost'];
  type LoadOptions<T = Settings, Input = unknown> = Types<T, Input>['LoadOptions'];
  type LoadReport = Types['LoadReport'];
  type MergeRule = Types['MergeRule'];
  type Note = Types['Note'];
  type Origin = Types['Origin'];
  type ParseFailure = Types['ParseFailure'];
  type ParseHost = Types['ParseHost'];
  type ParseTextOptions = Types['ParseTextOptions'];
  type Plugin = Types['Plugin'];
  type PrepareContext = Types['PrepareContext'];
  type PrepareLayerContext = Types['PrepareLayerContext'];
  type PreviewEdit = Types['PreviewEdit'];
  type ProloadError = Types['ProloadError'];
  type Rename = Types['Rename'];
  type ResolvedImport = Types['ResolvedImport'];
  type ResolveOptions = Types['ResolveOptions'];
  type RunOptions = Types['RunOptions'];
  type RunResult = Types['RunResult'];
  type SchemaIssue = Types['SchemaIssue'];
  type StandardSchema<Output = unknown, Input = unknown> = Types<Output, Input>['StandardSchema'];
  type VariableLayer = Types['VariableLayer'];
  type Warning = Types['Warning'];
  type WarningCode = Types['WarningCode'];
}

export default load;
export type * from './types/public.ts';
export type { ErrorCode };
export {
  createLoader,
  createReportingLoader,
  explain,
  formatKeyPath,
  load,
  loadSync,
  matchesKeyPattern,
  nearestName,
  ProloadError,
  parseKeyPath,
  parseText,
  readText,
  resolve,
  resolveSync,
  runFile,
  runFileSync,
  trace,
};
