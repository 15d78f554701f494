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
