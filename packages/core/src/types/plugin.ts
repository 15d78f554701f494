import type { Untyped } from './config.ts';

export interface Plugin {
  name: string;
  /** With or without the dot. `''` stands for no extension. */
  extensions?: string[];
  /** Without an extension. `[name]` stands for the namespace. */
  fileNames?: string[];
  /** Subfolders that are searched after `config`. */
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
}

export interface ParseHost {
  /** Reads the same text as the format of another extension. */
  parseAs(extension: string): unknown;
}

export interface EvaluateHost {
  /** True under `loadSync`, where a promise is an error. */
  sync: boolean;
  /** Reads a file as core does: within the size limit, and in a known encoding. */
  readText(filePath: string): string;
  /** Reads strict JSON, and throws a parse error with its place. */
  readJson(filePath: string): unknown;
  /** Adds a file to `dependencies`. */
  addDependency(filePath: string): void;
  /** Reports a path, before looking at it, whose change or creation could change the result. */
  observe(path: string): void;
  /**
   * Maps a package name, a subpath or an `#import` to a path, which may lack its extension,
   * or to a `node:` name. Undefined where no such package or export exists.
   */
  resolvePackage(specifier: string, fromFile: string, kind: 'import' | 'require'): string | undefined;
  /** The `import()` of the runtime itself, which bundlers and test runners replace in other code. */
  importModule(url: string): Promise<Record<string, unknown>>;
}
