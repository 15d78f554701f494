export interface EvaluateHost {
  /** True under `loadSync`, where a promise is an error. */
  sync: boolean;
  /**
   * The same object for a config and its presets, and for the calls of one `createLoader` until it fails or is cleared.
   * A config that has been reloaded has its own. Keep modules in a `WeakMap` under it, so that each runs once.
   */
  loadKey: object;
  /** Reads a file as core does: within the size limit, and in a known encoding. */
  readText(filePath: string): string;
  /** Reads strict JSON, and throws a parse error with its place. */
  readJson(filePath: string): unknown;
  /** Throws `ERR_PROLOAD_LIMIT` for the file unless the heap can hold so many more bytes. */
  reserve(bytes: number, filePath: string): void;
  /** Follows symlinks, and spells the path as core does. A path that leads nowhere is returned as it is. */
  realPath(path: string): string;
  /** Adds a file to `dependencies`. */
  addDependency(filePath: string): void;
  /** Reports a path, before looking at it, whose change or creation could change the result. */
  observe(path: string): void;
  /**
   * Maps a package name, a subpath or an `#import` to a path, which may lack its extension,
   * or to a `node:` name. Undefined where no such package or export exists.
   */
  resolvePackage(specifier: string, fromFile: string, kind: 'import' | 'require'): string | undefined;
  /**
   * Has the runtime run a local JavaScript file, as fresh as a config and as one instance with the rest of this load.
   * It adds the file and its local imports to `dependencies`. It returns `module.exports` or an ES module's namespace.
   * The namespace comes as a promise where `kind` is `import` and `sync` is false.
   */
  runJavaScript(filePath: string, kind: 'import' | 'require'): unknown;
  /** The `import()` of the runtime itself, which bundlers and test runners replace in other code. */
  importModule(url: string): Promise<Record<string, unknown>>;
}
