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
  /** Set where the layer is a block for some source files: where that is written, such as `['overrides', 0]`. */
  block?: KeyPath;
  /** A variable's place in its file, from 1. */
  line?: number;
  column?: number;
  /** The name that a variable probably should have. */
  suggestion?: string;
  value: unknown;
  /** What `trace` needs beyond the other fields. Absent where that is nothing. */
  provenance?: Provenance;
}

export interface Rename {
  from: KeyPath;
  to: KeyPath;
}

/** Plain data, so that it survives `structuredClone`. */
export interface Provenance {
  /** Where the layer starts in its file, unless that is the top or its `$env` block there. */
  start?: KeyPath;
  /** The keys that were moved, in order. */
  renamed?: Rename[];
  /** The one key that a variable sets. */
  sets?: KeyPath;
  /** How the layers were merged, unless that is the default. All layers of a result share it. */
  merge?: MergeRecord;
}

export interface MergeRecord {
  arrays: 'concat' | 'replace';
  /** The most specific first. In a pattern, `null` stands for any key. */
  rules: [pattern: (string | null)[], rule: 'replace' | 'concat' | 'unique' | 'function'][];
  /** True under the `merge` option. */
  isCustom: boolean;
  /** The merged value, where a schema replaced it and the layers alone do not tell its items. */
  value?: unknown;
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
  /** Set where a block for some source files set the value. */
  block?: KeyPath;
  /** A variable's place in its file, from 1. */
  line?: number;
  column?: number;
  /** For an unknown key, the name that was probably meant. */
  suggestion?: string;
  /** Set for a required key that has no value. */
  missing?: true;
  /** A key beside this one that a higher layer changed, without which this one would be valid. */
  conflictsWith?: { path: KeyPath; filePath?: string | undefined; variable?: string | undefined };
  /** True where `dataOnly` took the key and the reason out, because the file lies outside the project. */
  isWithheld?: true;
  /** Set for a key that the schema does not know: its whole path in the merged config. */
  unknownKey?: KeyPath;
  /** The validator's own issue. */
  cause?: unknown;
}
