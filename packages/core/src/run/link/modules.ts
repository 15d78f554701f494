import type { Compiled, Compiler, Interop } from '../../types/compiler.ts';
import type { Outline } from '../compile/outline.ts';

/** A file that runs anew. */
export interface LocalFile {
  filePath: string;
  /** The query and fragment of its URL, which make an instance of their own. */
  suffix: string;
  text: string;
  isUtf8: boolean;
  /** The config whose load first met it. */
  configPath: string;
  importer: LocalFile | undefined;
  /** Its own, or else its importer's, which lends it that language's leniencies. */
  compiler: Compiler | undefined;
  isCompiled: boolean;
  /** What it adds to `dependencies`. */
  uses: Set<LocalFile | string>;
  module?: Module;
  hasFailed?: boolean;
}

export interface Loaded {
  /** A namespace, or `module.exports`. */
  readonly exports: unknown;
  format: 'module' | 'commonjs' | 'json' | 'builtin';
  /** What Node's own `import` gave for CommonJS. */
  namespace?: object | undefined;
  /** True while its code runs. */
  isRunning?: boolean;
}

/** A package, CommonJS or JSON. Its exports are known only once it has loaded. */
export interface OpaqueModule {
  kind: 'opaque';
  /** Sets `loaded`. It returns a promise only where `sync` is false. */
  load(sync: boolean): Promise<void> | undefined;
  loaded?: Loaded | undefined;
  /** The object that `module.exports` started as. */
  initialExports?: unknown;
  /** For an ES module, true where an export is sure never to change. */
  isConstant?(name: string): boolean;
  /** For CommonJS, true where Node would let an import have a name that is not set. */
  mayExport?(name: string): boolean;
}

/** An ES module that the engine runs. */
export interface SourceModule {
  readonly kind: 'source';
  readonly file: LocalFile;
  readonly outline: Outline;
  readonly compiled: Compiled | undefined;
  readonly hasTopLevelAwait: boolean;
  /** Set for a compiled file that exports through `module.exports`. */
  readonly commonJs: { exports: unknown } | undefined;
  readonly initialExports: unknown;
  /** Its static imports, by specifier. */
  readonly edges: Map<string, Edge>;
  status: 'new' | 'running' | 'finished';
  failure?: { error: unknown };
  /** The value of an exported variable. */
  read(variable: string): unknown;
  /** True where an exported variable has its last value. */
  isConstant(variable: string): boolean;
  /** Creates its variables and functions ahead of its run. With top-level await, that takes until the promise settles. */
  hoist(): unknown;
  /** Returns a promise where it has top-level await. */
  run(): unknown;
}

export type Module = SourceModule | OpaqueModule;

/** One import of a module. */
export interface Edge {
  target: Module;
  interop: Interop;
  expectsCommonJs?: boolean | undefined;
  allowsMissing?: boolean | undefined;
}

export const edgeOf = (module: SourceModule, specifier: string): Edge => module.edges.get(specifier) as Edge;

/** The module whose `export` declarations say what an import gets, if there is one. */
export function declaringModuleOf({ target, expectsCommonJs }: Edge): SourceModule | undefined {
  return target.kind === 'source' && !target.commonJs && !expectsCommonJs ? target : undefined;
}
