import type { KeyPath } from './config.ts';

/** Settings that apply to some source files. */
export interface Block {
  /** Where the block is written, from the top of its file. */
  keyPath: KeyPath;
  /** The key of the block under which `value` is written, if it is not the block itself. */
  valueKey?: string | undefined;
  /** A config, which may have `extends`, `$env` and blocks of its own. */
  value: object;
  /**
   * `filePath` is the absolute path of the source file, if there is one.
   * A loader keeps this function, and reuses a result for each file that gets the same answers.
   */
  matches(filePath: string | undefined): boolean;
}

export interface BlocksPlace {
  /** Undefined in `defaults` and `overrides`. */
  filePath: string | undefined;
  /** Where the key is written, from the top of that file. */
  keyPath: KeyPath;
  /** The directory of the config, also for the blocks of its presets. */
  directory: string;
}

export interface BlockReader {
  /** The key of a config that holds its blocks. */
  key: string;
  /** Gets the value at that key, and returns its blocks, lowest first. */
  read(value: unknown, place: BlocksPlace): readonly Block[];
}
