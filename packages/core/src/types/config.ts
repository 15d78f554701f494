export type KeyPath = readonly (string | number)[];

export type LayerKind = 'defaults' | 'global' | 'preset' | 'file' | 'overrides';

export interface Layer {
  kind: LayerKind;
  /** Absent for `defaults` and `overrides`. */
  filePath?: string;
  /** Set where the layer is a `$env` block. */
  env?: string;
  value: unknown;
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
}
