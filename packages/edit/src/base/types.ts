import type { KeyPath, ResolveOptions } from '@proloader/core';
import type { CommentMark, Piece, Range } from './tree.ts';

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
  | {
      op: 'unset';
      path: KeyPath;
      /** Leaves the comments in and after the value in its place. */
      keepComments?: boolean | undefined;
    };

/** Moves a key with its value and its comments. Within one object, the key keeps its place. */
export interface MoveEdit {
  op: 'move';
  from: KeyPath;
  /** It must not be set yet, and may lie inside `from`. */
  to: KeyPath;
}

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

export type Edit = DataEdit | MoveEdit | ImportEdit | WrapEdit;

/** Gives the edits to make in the place of one. `read` gives what the file has at a key by then, if anything. */
export type Rewrite = (edit: Edit, read: (path: KeyPath) => unknown) => Edit[];

export interface UpdateOptions extends ResolveOptions {
  /**
   * The file to start when there is no config, relative to `cwd`. It may be `package.json`.
   * With `filePath`, that file is started instead.
   */
  create?: string | undefined;
  /** The text that a created file starts from. */
  template?: string | undefined;
  /** Write nothing, and add `before` and `after` to the result. */
  dryRun?: boolean | undefined;
  /** Gives the edits to make in the place of each one, by what the file has at that moment. */
  rewrite?: Rewrite | undefined;
}

export type Format = 'json' | 'json5' | 'yaml' | 'toml' | 'js' | 'ts';

/**
 * What an edit comes down to. The parent of `path` exists, its last key is a number exactly when that parent is
 * an array. An inserted key goes last, and an inserted item goes above the one that has its index, if there is one.
 */
export type Step = { op: 'replace' | 'insert'; path: KeyPath; value: unknown } | { op: 'remove'; path: KeyPath };

export interface ReadOptions {
  format: Format;
  /** In a manifest, the key that is the config. The loader's refusals of valid JSON hold only there. */
  part?: readonly string[] | undefined;
}

export interface OpenOptions extends ReadOptions {
  /** The line ending of new lines. */
  newline: string;
  /** Whether a script that does not show its kind of module is CommonJS. */
  isCommonJs?: (() => boolean) | undefined;
  /** The functions that the caller's `wrap` edits name, which are known to take the config first. */
  wrappers?: string[] | undefined;
}

/** One version of a text, as its format understands it. An edit gives the text of the next. */
export interface Document {
  text: string;
  newline: string;
  /** Its data, as the loader reads it. */
  value: unknown;
  commentMark: CommentMark;
  /** The text was read with more tolerance than a strict parser has. An edit must not be what makes it so. */
  isLax?: boolean;
  /** True for a YAML key with nothing after it, which is not the same as a written `null`. */
  isBlank?(path: KeyPath): boolean;
  apply(step: Step): string;
  /** Where a key or an item is written. Only a table of TOML can have several pieces. */
  piecesAt(path: KeyPath): Piece[];
  /** For a format that can move a key by respelling it. `undefined` where that does not apply. */
  respell?(from: KeyPath, to: KeyPath): string | undefined;
  /** Reads another version. */
  reopen(text: string): Document;
  /** Only a format that can hold code has it. */
  script?: Script;
}

export interface Script {
  /** False if the code shows the edit to be made already. It throws if the code has a say in the outcome. */
  needs(edit: DataEdit | MoveEdit): boolean;
  addImport(edit: ImportEdit): string;
  wrap(edit: WrapEdit): string;
  /** How a value with `code()` in it will read once it is written. */
  asData(value: unknown): unknown;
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
