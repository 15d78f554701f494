import type { Bridge, Compiled, Started } from '../compile/compiled.ts';
import type { Interop } from '../resolve/interop.ts';
import type { Task } from '../task.ts';

export interface Loaded {
  /** A namespace, or `module.exports`. */
  exports: unknown;
  isEsModule: boolean;
}

/** A module that the evaluator does not run. Its exports are known only once it has loaded. */
export interface ForeignModule {
  kind: 'foreign';
  /** Gives a module of the evaluator instead, where the runtime cannot run the file. */
  load?(sync: boolean): Task<Loaded | SourceModule>;
  loaded?: Loaded;
}

/** A file that the evaluator runs, during one load. */
export interface SourceModule {
  kind: 'source';
  filePath: string;
  text: string;
  compiled: Compiled;
  /** Its static imports, by specifier. */
  edges: Map<string, Edge>;
  bridge: Bridge;
  /** The `module` of CommonJS. */
  commonJs: { exports: unknown };
  /** The values of `COMMONJS_NAMES`. */
  commonJsValues: unknown[];
  /** Set once it is linked. */
  started?: Started;
  status: 'new' | 'evaluating' | 'evaluating-async' | 'evaluated';
  /** Whether tsc and Node would run it as an ES module. */
  isModuleInNode(): boolean;
}

export type Module = SourceModule | ForeignModule;

/** One import of a module. */
export interface Edge {
  target: Module;
  interop: Interop;
  /** True where the importer expects the CommonJS that tsc would make of the target. */
  expectsCommonJs: boolean;
  /** What it adds to `dependencies`. */
  files: string[];
}

export const edgeOf = (module: SourceModule, specifier: string): Edge => module.edges.get(specifier) as Edge;

/** The module whose `export` declarations say what an import gets, if there is one. */
export function declaringModuleOf({ target, expectsCommonJs }: Edge): SourceModule | undefined {
  return target.kind === 'source' && !target.compiled.isCommonJs && !expectsCommonJs ? target : undefined;
}
