import { formatKeyPath } from '@proloader/common/key-paths';
import { type ErrorCode, ProloadError } from './base/errors.ts';
import { matchesKeyPattern, parseKeyPath } from './base/keys.ts';
import { explain, trace } from './base/provenance.ts';
import { load as loadFunction, loadSync, nearestName, resolve, resolveSync, runFile, runFileSync } from './load.ts';
import { createLoader, createReportingLoader } from './loader.ts';
import { registry, use } from './plugins.ts';
import { parseText } from './read/data.ts';
import { readText } from './read/text.ts';
import type {
  Compiled,
  Compiler,
  CompilerHost,
  EvaluateHost,
  ImportForm,
  Interop,
  ResolvedImport,
} from './types/compiler.ts';
import type {
  Config,
  FileText,
  KeyPath,
  Layer,
  LayerKind,
  Loader,
  LoadReport,
  Note,
  Origin,
  Rename,
  RunResult,
  SchemaIssue,
  Settings,
  Warning,
  WarningCode,
} from './types/config.ts';
import type {
  Block,
  BlockReader,
  LoadOptions,
  MergeRule,
  ParseTextOptions,
  PreviewEdit,
  ResolveOptions,
  RunOptions,
} from './types/options.ts';
import type {
  LoadHost,
  ParseFailure,
  ParseHost,
  Plugin,
  PrepareContext,
  PrepareLayerContext,
  VariableLayer,
} from './types/plugin.ts';
import type { StandardSchema } from './types/schema.ts';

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
  set: (plugins: Plugin[]) => Object.assign(registry, { plugins }),
});

// Inside the namespace, each name would refer to itself.
interface Types<First = unknown, Second = unknown> {
  Block: Block;
  BlockReader: BlockReader;
  Compiled: Compiled;
  Compiler: Compiler;
  CompilerHost: CompilerHost;
  Config: Config<First, Second & (string | undefined)>;
  ErrorCode: ErrorCode;
  EvaluateHost: EvaluateHost;
  FileText: FileText;
  ImportForm: ImportForm;
  Interop: Interop;
  KeyPath: KeyPath;
  Layer: Layer;
  LayerKind: LayerKind;
  Loader: Loader<First, Second>;
  LoadHost: LoadHost;
  LoadOptions: LoadOptions<First, Second>;
  LoadReport: LoadReport;
  MergeRule: MergeRule;
  Note: Note;
  Origin: Origin;
  ParseFailure: ParseFailure;
  ParseHost: ParseHost;
  ParseTextOptions: ParseTextOptions;
  Plugin: Plugin;
  PrepareContext: PrepareContext;
  PrepareLayerContext: PrepareLayerContext;
  PreviewEdit: PreviewEdit;
  ProloadError: ProloadError;
  Rename: Rename;
  ResolvedImport: ResolvedImport;
  ResolveOptions: ResolveOptions;
  RunOptions: RunOptions;
  RunResult: RunResult;
  SchemaIssue: SchemaIssue;
  StandardSchema: StandardSchema<First, Second>;
  VariableLayer: VariableLayer;
  Warning: Warning;
  WarningCode: WarningCode;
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
  type Loader<Result = Config, FilePath = string> = Types<Result, FilePath>['Loader'];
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
export type {
  Block,
  BlockReader,
  Compiled,
  Compiler,
  CompilerHost,
  Config,
  ErrorCode,
  EvaluateHost,
  FileText,
  ImportForm,
  Interop,
  KeyPath,
  Layer,
  LayerKind,
  Loader,
  LoadHost,
  LoadOptions,
  LoadReport,
  MergeRule,
  Note,
  Origin,
  ParseFailure,
  ParseHost,
  ParseTextOptions,
  Plugin,
  PrepareContext,
  PrepareLayerContext,
  PreviewEdit,
  Rename,
  ResolvedImport,
  ResolveOptions,
  RunOptions,
  RunResult,
  SchemaIssue,
  StandardSchema,
  VariableLayer,
  Warning,
  WarningCode,
};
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
