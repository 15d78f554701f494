import type { KeyPath } from '@proloader/common/key-paths';
import type { Rename } from '@proloader/common/renames';

export type { KeyPath, Rename };

export type LayerKind = 'defaults' | 'global' | 'preset' | 'file' | 'variable' | 'flag' | 'overrides';

export interface Layer {
  kind: LayerKind;
  /** Absent for `defaults`, `overrides`, a flag and a variable that came from no file. */
  filePath?: string;
  /** The name of a variable or a flag. */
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

/** Plain data, so that it survives `structuredClone`. */
export interface Provenance {
  /** Where the layer starts in its file, unless that is the top or its `$env` block there. */
  start?: KeyPath;
  /** The keys that were moved, in order. */
  renamed?: Rename[];
  /** The items that the file has and the layer lacks, in order. */
  dropped?: KeyPath[];
  /** The one key that a variable or a flag sets. */
  sets?: KeyPath;
  /** The highest layer holds the record of the merge. */
  merge?: MergeRecord;
}

/** Where the merged value at one key came from, if the layers alone do not tell. Layers go by their index. */
export interface MergeRecord {
  /** For an array that was made of several, its stretches in order. The layer of new items is -1. */
  runs?: [layer: number, start: number, length: number][];
  /** Under a `'replace'` rule: the layers that count inside the value. */
  winners?: number[];
  /** True where a longer pattern lets all layers count at this key of a replaced object. */
  isSpared?: true;
  keys?: Record<string, MergeRecord>;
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
  /** The project's root: the directory in which the search found the config, else the package around `cwd`. */
  root: string;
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
  /** The flag that set the value, such as `--port`. */
  flag?: string;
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
  conflictsWith?: { path: KeyPath; filePath?: string | undefined; variable?: string; flag?: string };
  /** Set for a key that the schema does not know: its whole path in the merged config. */
  unknownKey?: KeyPath;
  /** The fields of the validator's own issue that name its rule, such as `code`. None holds a setting. */
  cause?: unknown;
}

export interface FileText {
  /** Without the byte-order mark. */
  text: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  byteOrderMark: boolean;
}

export type WarningCode = 'SHADOWED' | 'NEAR_MISS' | 'NO_EXPORT' | 'MISSING_FILE' | 'DEPRECATED' | 'LINE_BREAK';

/** Something that is suspicious, but no error. */
export interface Warning {
  code: WarningCode;
  message: string;
  /** Empty where no file is at fault, as for a variable of the process. */
  filePath: string;
  variable?: string;
  flag?: string;
  /** The environment that names no `$env` block. */
  env?: string;
}

/** Something that a person who checks the config should know, and that is too common for a warning. */
export interface Note {
  message: string;
  filePath?: string | undefined;
  variable?: string | undefined;
}

export interface EnvBlock {
  name: string;
  filePath: string | undefined;
  keyPath: KeyPath;
}

/** What a load has met, up to its end or its failure. */
export interface LoadReport {
  /** What `load` would return. */
  config?: Config<unknown, string | undefined> | undefined;
  /** What `load` would throw. Absent where it succeeds. */
  error?: unknown;
  /** What each file gave, before and after its factory and the plugins' hooks. */
  values: unknown[];
  /** Lowest first. */
  layers: Layer[];
  /** What the layers merged to, which is what the schema gets. Absent where the load failed earlier. */
  merged?: unknown;
  /** Every block of each `$env`, also those that did not apply. */
  envBlocks: EnvBlock[];
  notes: Note[];
}

export interface RunResult {
  /** An ES module's namespace, or `module.exports`. */
  exports: Untyped;
  /** The file, and the local files that it imports. */
  dependencies: string[];
}

/** `from` is a file or directory, absolute or relative to `cwd`. Default: `forFile`, else `cwd`. */
export interface Loader<Result = Config, FilePath = string> {
  load(from?: string | URL): Promise<Result>;
  loadSync(from?: string | URL): Result;
  resolve(from?: string | URL): Promise<FilePath>;
  resolveSync(from?: string | URL): FilePath;
  clearCache(): void;
}
