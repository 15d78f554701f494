import type { StandardSchema } from './standard-schema.ts';

/** One object serves `beforeLoad` and `addLayers` for one result, so a plugin can keep state in a `WeakMap` under it. */
export interface LoadHost {
  namespace: string;
  /** The `cwd` option as an absolute path, or its directory where it names a file. */
  cwd: string;
  dataOnly: boolean;
  schema: StandardSchema | undefined;
  /** Reads a file as core does: within the size limit, and in a known encoding. Undefined where it does not exist. */
  readText(filePath: string): string | undefined;
  /** Adds a file to `dependencies`. */
  addDependency(filePath: string): void;
  /** Reports a path, before looking at it, whose change or creation could change the result. */
  observe(path: string): void;
}

/** A layer that a plugin adds. Its arrays replace those under it. */
export interface VariableLayer {
  kind?: 'variable' | undefined;
  /** What `explain` and schema issues call it, such as `DONUT_PORT`. */
  name: string;
  /** The absolute path of the file that it came from. */
  filePath?: string | undefined;
  /** Settings, from the top of the config: `{ server: { port: 80 } }`. */
  value: object;
}
