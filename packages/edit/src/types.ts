import type { KeyPath } from '@proloader/core';
import type { Range } from './tree.ts';

export type { KeyPath };

export type DataEdit = { op: 'set' | 'append'; path: KeyPath; value: unknown } | { op: 'unset'; path: KeyPath };

export type Edit = DataEdit;

export type Format = 'json' | 'json5' | 'yaml' | 'toml' | 'js' | 'ts';

/**
 * What an edit comes down to. The parent of `path` exists, its last key is a number exactly when that parent is
 * a list, and an inserted key or item goes last.
 */
export type Step = { op: 'replace' | 'insert'; path: KeyPath; value: unknown } | { op: 'remove'; path: KeyPath };

/** A text as its format understands it. */
export interface Document {
  /** The data, as the loader reads it. */
  value: unknown;
  /** The text was read with more tolerance than a strict parser has. An edit must not be what makes it so. */
  isLax?: boolean;
  /** Refuses an edit whose effect `value` cannot tell. */
  guard?(edit: Edit): void;
  /** Returns the text after one step. */
  apply(step: Step): string;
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
