export type KeyPath = readonly (string | number)[];

export type LayerKind = 'defaults' | 'global' | 'preset' | 'file' | 'variable' | 'overrides';

export interface Layer {
  kind: LayerKind;
  /** Absent for `defaults`, `overrides` and a variable that came from no file. */
  filePath?: string;
  /** The variable's name, where `kind` is `variable`. */
  name?: string;
  /** Set where the layer is a `$env` block. */
  env?: string;
  value: unknown;
}

/** A layer that sets a key, with its value at that key. */
export interface Origin extends Layer {
  /** Where the value is written, from the top of the layer's file. */
  keyPath: KeyPath;
}

// biome-ignore lint/suspicious/noExplicitAny: programs written for @proload/core read these values without a cast
export type Untyped = any;

export type Settings = Record<Untyped, Untyped>;

export interface Config<T = Settings, FilePath extends string | undefined = string> {
  /** Absolute. Undefined only where `defaults` or `overrides` stand in for a missing file. */
  filePath: FilePath;
  /** What the file exported, before its factory ran and before any merge. */
  raw: Untyped;
  value: T;
  /** Lowest priority first. */
  layers: Layer[];
  /** The files that `value` was built from. */
  dependencies: string[];
}

export interface SchemaIssue {
  message: string;
  path: (string | number)[];
  /** The file that set the value. Undefined where `defaults` or `overrides` did. */
  filePath: string | undefined;
  /** Where the value or the unknown key is written, from the top of that file. For a missing key, its parent. */
  keyPath?: KeyPath;
  /** Set where a `$env` block set the value. */
  env?: string;
  /** The name of the variable that set the value. */
  variable?: string;
  /** Set for a key that the schema does not know: its whole path in the merged config. */
  unknownKey?: KeyPath;
  /** The validator's own issue. */
  cause?: unknown;
}
