import type { KeyPath } from '@proloader/core';
import type { Range } from './tree.ts';

export type { KeyPath };

export type DataEdit =
  | {
      op: 'set' | 'append';
      path: KeyPath;
      value: unknown;
      /** Makes `append` skip an item that is there: an equal value, its name, or a call of the same function. */
      unique?: boolean | undefined;
      /** Makes `append` insert above this item and its comment. */
      index?: number | undefined;
    }
  | { op: 'unset'; path: KeyPath };

/** With neither `default` nor `named`, the module is imported for its side effects. */
export interface ImportEdit {
  op: 'import';
  from: string;
  default?: string | undefined;
  /** Each is a name, or `'name as local'`. */
  named?: readonly string[] | undefined;
}

/** Passes the export to a function, unless that function wraps it already. */
export interface WrapEdit {
  op: 'wrap';
  /** The name of the function, such as `withGlaze` or `donut.withGlaze`. */
  call: string;
  /** The arguments after the config. */
  args?: readonly unknown[] | undefined;
}

export type Edit = DataEdit | ImportEdit | WrapEdit;

export type Format = 'json' | 'json5' | 'yaml' | 'toml' | 'js' | 'ts';

/**
 * What an edit comes down to. The parent of `path` exists, its last key is a number exactly when that parent is
 * an array. An inserted key goes last, and an inserted item goes above the one that has its index, if there is one.
 */
export type Step = { op: 'replace' | 'insert'; path: KeyPath; value: unknown } | { op: 'remove'; path: KeyPath };

export interface OpenOptions {
  /** The line ending for a text that has none. */
  newline: string;
  /** Whether a script that does not show its kind of module is CommonJS. */
  isCommonJs?: (() => boolean) | undefined;
  /** The functions that the caller's `wrap` edits name, which are known to take the config first. */
  wrappers?: string[] | undefined;
  /** In a manifest, the key that is the config. The loader's refusals of valid JSON hold only there. */
  part?: readonly string[] | undefined;
}

/** A text that is being edited, as its format understands it. */
export interface Document {
  /** The text so far. */
  text(): string;
  /** The data that it was opened with, as the loader reads it. */
  value: unknown;
  /** The text was read with more tolerance than a strict parser has. An edit must not be what makes it so. */
  isLax?: boolean;
  /** True for a YAML key with nothing after it, which is not the same as a written `null`. */
  isBlank?(path: KeyPath): boolean;
  /** Changes the text. `data` is the data before this step. */
  apply(step: Step, data: unknown): void;
  /** Reads the text so far from scratch. */
  reopen(): Document;
  /** Only a format that can hold code has it. */
  script?: Script;
}

export interface Script {
  /** The edit to make, or `undefined` if the code shows it to be made. It throws if the code has a say in the outcome. */
  prepare(edit: DataEdit): DataEdit | undefined;
  addImport(edit: ImportEdit): void;
  /** Returns the wrapped text, read from scratch. */
  wrap(edit: WrapEdit): Document;
  /** How a value with `code()` in it will read once it is written. */
  asData(value: unknown): unknown;
  /** A step may have changed what other parts of the file mean, so it must be read again before the next. */
  isStale(): boolean;
}

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** Data, or the source of an expression that only running the config would turn into data. */
export type Reading = { value: unknown; code?: undefined } | { code: string; value?: undefined };

/** A text as a reader sees it. */
export interface View {
  /** Where the config starts. */
  start: number;
  /** The keys and items along `path`, as far as they are written. */
  trail(path: KeyPath): Range[];
  read(path: KeyPath): Reading | undefined;
}
