// The types that the package exports, apart from those of its errors.
export type {
  Compiled,
  Compiler,
  CompilerHost,
  EvaluateHost,
  ImportForm,
  Interop,
  ResolvedImport,
} from './compiler.ts';
export type {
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
  Warning,
  WarningCode,
} from './config.ts';
export type {
  Block,
  BlockReader,
  LoadOptions,
  MergeRule,
  ParseTextOptions,
  PreviewEdit,
  ResolveOptions,
  RunOptions,
} from './options.ts';
export type * from './plugin.ts';
export type { StandardSchema } from './schema.ts';
