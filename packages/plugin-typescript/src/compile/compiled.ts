import type { ImportEntry } from '../syntax/declarations.ts';

/** What compiled code and the evaluator give each other. Short names fit where the source had its keywords. */
export interface Bridge {
  /** `import()` */
  i(specifier: unknown, options?: unknown): Promise<unknown>;
  /** `import.meta` */
  readonly meta: object;
  /** Holds the value of `export default`. */
  d: { default: unknown };
  /** The object in which the code finds its imports. */
  imports?: object;
  /** A getter for each exported variable. The code sets it when it starts. */
  getters?: Record<string, () => unknown>;
  /** A setter for the variable of each import in `called`. The code sets it when it starts. */
  setters?: Record<string, (value: unknown) => void>;
}

/** A file whose variables exist and whose functions are hoisted, but whose code has not run. */
export interface Started {
  /** With top-level await, `run` begins at once only after this has settled. */
  ready?: Promise<unknown> | undefined;
  /** Returns a promise if the file has top-level await. */
  run(): unknown;
}

/** A file, ready to run any number of times. */
export interface Compiled {
  /** Each specifier, in the order of the source. */
  requests: Set<string>;
  /** By the name of the variable. */
  imports: Map<string, ImportEntry>;
  /** By exported name: the key of a getter, or what is exported again. */
  exports: Map<string, string | ImportEntry>;
  /** The specifiers of `export *`. */
  stars: string[];
  /** The imported variables that the code reads, and does not only export again. */
  read: Set<string>;
  /** Those that it calls. */
  called: Set<string>;
  /** True where decorator metadata may read an import that is only a type. */
  readsTypes: boolean;
  hasTopLevelAwait: boolean;
  /** True where the file exports through `module.exports`. */
  isCommonJs: boolean;
  /** `commonJs` holds the values of `COMMONJS_NAMES`. */
  start(bridge: Bridge, commonJs: unknown[]): Started;
}
