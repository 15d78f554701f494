import type { Compiler, CompilerHost, EvaluateHost } from './compiler.ts';
import type { KeyPath, Note, Rename, Untyped, Warning } from './config.ts';
import type { StandardSchema } from './schema.ts';

export interface ParseHost {
  /** Reads the same text as the format of another extension. */
  parseAs(extension: string): unknown;
  /** Returns the value to give a key that has nothing after it. It becomes a `null` that overrides nothing. */
  blank?(): unknown;
}

/** The fields that count on an error that a plugin throws. */
export interface ParseFailure {
  /** What is wrong, as a sentence that goes on from the file's name. */
  message: string;
  /** What to do about it, as a sentence. */
  fix?: string | undefined;
  /** From 1. */
  line?: number | undefined;
  /** From 1. */
  column?: number | undefined;
  /** Default: `ERR_PROLOAD_PARSE`. */
  code?: string | undefined;
}

/** One object serves all hooks for one result, so a plugin can keep state in a `WeakMap` under it. */
export interface LoadHost {
  namespace: string;
  /** The `cwd` option as an absolute path, or its directory where it names a file. */
  cwd: string;
  dataOnly: boolean;
  /** True in a sync call, which cannot wait for a promise. */
  sync: boolean;
  schema: StandardSchema | undefined;
  /** The directory of the project's config, then the one that was searched, if it differs. Empty with no config. */
  configDirectories: readonly string[];
  /**
   * Where the files that go with the config are sought, lowest first: beside it, in the root and in `cwd`.
   * Under `cascade` it grows by each config that is reached.
   */
  directories: readonly string[];
  /** One object for a load, or for a loader until it is cleared or a load fails. */
  scope: object;
  /** Core moves each old key in a plugin's layer too. */
  renamedKeys: readonly Rename[];
  /** Reads a file as core reads data: up to 4 MiB, and in a known encoding. Undefined where it does not exist. */
  readText(filePath: string): string | undefined;
  /**
   * As `readText`, but undecoded. It adds a regular file to `dependencies`, and reads a named pipe except under
   * `dataOnly`. With `isCallers`, for a path that the project has no say in, the file may lie outside the project.
   */
  readBytes(filePath: string, options?: { isCallers?: boolean }): Uint8Array | undefined;
  /** Adds a file to `dependencies`. */
  addDependency(filePath: string): void;
  /** Reports a path, before looking at it, whose change or creation could change the result. */
  observe(path: string): void;
  /** Passes a warning to `onWarning`, unless this load or loader has given it already. */
  warn(warning: Warning): void;
  /** Adds to the `notes` of the load's report. */
  note(note: Note): void;
}

/** A layer that a plugin adds. Its arrays replace those under it. */
export interface VariableLayer {
  /** Default: `variable`. */
  kind?: 'variable' | 'flag' | undefined;
  /** What `explain` and schema issues call it, such as `DONUT_PORT`. */
  name: string;
  /** The absolute path of the file that it came from. */
  filePath?: string | undefined;
  /** Its place in that file, from 1. */
  line?: number | undefined;
  column?: number | undefined;
  /** The one key that it sets. A `'replace'` rule for an object around that key then keeps the rest of the object. */
  sets?: KeyPath | undefined;
  /** The name that was probably meant, for the case that the schema does not know the key. */
  suggestion?: string | undefined;
  /** Is thrown if the merge keeps the string at `sets`. */
  error?: Error | undefined;
  /** Settings, from the top of the config: `{ server: { port: 80 } }`. */
  value: object;
}

type AddedLayers = readonly VariableLayer[] | undefined;

export interface PrepareContext {
  filePath: string;
  kind: 'file' | 'global' | 'preset';
}

export interface PrepareLayerContext {
  filePath: string;
  /** Where the value is written, from the top of the file. */
  keyPath: KeyPath;
  /** False where the file is code. */
  isData: boolean;
  /** What the layers under this one merge to. Undefined where there are none, and for a preset's name. */
  lower(): Untyped;
  /** Leaves out the key or item at a path from the top of the value. */
  omit(keyPath: KeyPath): void;
  /** Makes the load throw the error if the merge keeps the string at that path. */
  failIfKept(keyPath: KeyPath, error: Error): void;
}

export interface Plugin {
  name: string;
  /** With or without the dot. `''` stands for no extension. */
  extensions?: string[];
  /** Without an extension. `[name]` stands for the namespace. */
  fileNames?: string[];
  /** Subdirectories that are searched after `config`. */
  directories?: string[];
  /** Runs before each file is loaded. A file whose plugin has only this hook is then `require`d. */
  register?(filePath: string): void | Promise<void>;
  /** Runs after each file is loaded, in plugin order. Returning `undefined` keeps the value. */
  transform?(exported: Untyped): Untyped;
  /**
   * Reads a data format, and returns `undefined` for a file with no content.
   * What it throws becomes a parse error, at the `line` and `column` that the error carries.
   */
  parse?(text: string, filePath: string, host?: ParseHost): unknown;
  /**
   * Runs code, and returns its exports or a promise of them. Returning `undefined` leaves the file to core.
   * What it throws passes through, unless its `code` is one of Proloader's.
   */
  evaluate?(text: string, filePath: string, host: EvaluateHost): unknown;
  /** Returns what turns the files with its extensions into JavaScript, also where code imports them. It serves one run. */
  compiler?(host: CompilerHost): Compiler;
  /**
   * Rewrites each config and preset, after its factory and before `extends`. It gets a copy, or a string where the file
   * holds one. Returning `undefined` keeps the value.
   */
  prepare?(value: Untyped, context: PrepareContext, host: LoadHost): unknown;
  /**
   * Rewrites each layer of a file that applies, lowest first, and each name in its `extends`.
   * It must not change the value that it gets. Returning `undefined` keeps the value.
   */
  prepareLayer?(value: Untyped, context: PrepareLayerContext, host: LoadHost): unknown;
  /** Runs once for each result, before any config is read or run. */
  beforeLoad?(host: LoadHost): void | Promise<void>;
  /** Under `cascade`, runs before each farther config is read or run. */
  beforeCascade?(host: LoadHost): void | Promise<void>;
  /**
   * Returns layers, lowest first, that lie above all files and below `overrides`.
   * `lower` is a copy of what the layers under them merge to, and `undefined` where there are none.
   */
  addLayers?(lower: Untyped, host: LoadHost): AddedLayers | Promise<AddedLayers>;
}
