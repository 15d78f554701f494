import type { KeyPath, Rename } from './config.ts';
import type { Note } from './load-report.ts';
import type { StandardSchema } from './standard-schema.ts';
import type { Warning } from './warning.ts';

/** One object serves all hooks for one result, so a plugin can keep state in a `WeakMap` under it. */
export interface LoadHost {
  namespace: string;
  /** The `cwd` option as an absolute path, or its directory where it names a file. */
  cwd: string;
  dataOnly: boolean;
  schema: StandardSchema | undefined;
  /** The directory of the project's config, then the one that was searched, if it differs. Empty with no config. */
  configDirectories: readonly string[];
  /** Core moves each old key in a plugin's layer too. */
  renamedKeys: readonly Rename[];
  /** Reads a file as core does: within the size limit, and in a known encoding. Undefined where it does not exist. */
  readText(filePath: string): string | undefined;
  /** As `readText`, but undecoded. It adds a regular file to `dependencies`, and reads a named pipe except under `dataOnly`. */
  readBytes(filePath: string): Uint8Array | undefined;
  /** Adds a file to `dependencies`. */
  addDependency(filePath: string): void;
  /** Reports a path, before looking at it, whose change or creation could change the result. */
  observe(path: string): void;
  /** Passes a warning to `onWarning`, unless this load or loader has given it already. */
  warn(warning: Warning): void;
  /** Adds to the `notes` that `onLoadEnd` gets. */
  note(note: Note): void;
}

/** A layer that a plugin adds. Its arrays replace those under it. */
export interface VariableLayer {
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
  /** Settings, from the top of the config: `{ server: { port: 80 } }`. */
  value: object;
}
