// What a plugin that compiles or evaluates code gets and gives.

/** How a plugin looks at files, so that limits, encodings and `watch` hold for it too. */
export interface FileHost {
  /** Reads a file as core does: within the size limit, and in a known encoding. */
  readText(filePath: string): string;
  /** Reads strict JSON, and throws a parse error with its place. */
  readJson(filePath: string): unknown;
  /** Follows symlinks, and spells the path as core does. A path that leads nowhere is returned as it is. */
  realPath(path: string): string;
  /** Reports a path, before looking at it, whose change or creation could change the result. */
  observe(path: string): void;
  /**
   * Maps a package name, a subpath or an `#import` to a path, which may lack its extension,
   * or to a `node:` name. Undefined where no such package or export exists.
   */
  resolvePackage(specifier: string, fromFile: string, kind: 'import' | 'require'): string | undefined;
}

export interface EvaluateHost extends FileHost {
  /** True under `loadSync`, where a promise is an error. */
  sync: boolean;
  /** Adds a file to `dependencies`. */
  addDependency(filePath: string): void;
  /**
   * Runs a JavaScript file as one instance with the rest of this load, and adds it and its local imports to
   * `dependencies`. It gives `module.exports` or a namespace, in a promise where `kind` is `import` and `sync` is false.
   */
  runJavaScript(filePath: string, kind: 'import' | 'require'): unknown;
}

/**
 * Which build of a package an import gets, and what its default import of CommonJS with `__esModule` is.
 * - `node`: the `import` build, and all of `module.exports`.
 * - `bundler`: the `import` build, and `default` where there is one.
 * - `require`: the `require` build, and `default` where there is one.
 * - `transpiled`: the `require` build, and `default` even where that is undefined.
 */
export type Interop = 'node' | 'bundler' | 'require' | 'transpiled';

/** A declaration, `import()` or `require()`. */
export type ImportForm = 'static' | 'dynamic' | 'require';

export interface CompilerHost extends FileHost {
  /** The module system that a file's extension or package names, if either does. */
  moduleTypeOf(filePath: string): unknown;
  /** The file that first imported this one. Undefined for a config or a preset. */
  importerOf(filePath: string): string | undefined;
}

export interface Compiled {
  /** An ES module in JavaScript. Stacks show its lines and columns. */
  code: string;
  /** Asked where the code has no `export`. With `true`, the file exports through `module.exports`. */
  usesCommonJs?(): boolean;
  /** Asked where an import of this name finds no value. With `true`, an import that nothing reads is no error. */
  mayExportType?(name: string): boolean;
  /** True where the code may read an import that is only a type. */
  readsTypes?: boolean;
}

export interface ResolvedImport {
  /** A real path. Without one, Node's rules find the file. */
  filePath?: string | undefined;
  /** True where this compiler is to compile that file, whatever its extension. */
  isCompiled?: boolean;
  /** The files that make the specifier an alias of a local file. They are listed in `dependencies`. */
  aliasedBy?: string[] | undefined;
  /** What to do about it, where no file is found. */
  fix?: string | undefined;
  /** Default: as in JavaScript. */
  interop?: Interop;
  /** True where the importer sees a compiled ES module as CommonJS. */
  expectsCommonJs?: boolean;
  /** True where a name that CommonJS lacks is `undefined`, and no error. */
  allowsMissing?: boolean;
}

/** Compiles a language for one run. Core links and runs the result. */
export interface Compiler {
  compile(text: string, filePath: string): Compiled;
  /** Asked first about each import in a compiled file, and about those in JavaScript that Node's rules do not find. */
  resolve?(specifier: string, fromFile: string, form: ImportForm): ResolvedImport;
}
