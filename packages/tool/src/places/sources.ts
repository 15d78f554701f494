import { basename } from 'node:path';
import { attempt, remembered } from '@proloader/common/calls';
import { extensionsOf, longestExtension } from '@proloader/common/formats';
import { holdsPackageKey } from '@proloader/common/paths';
import { type KeyPath, type ProloadError, readText } from '@proloader/core';
import type { Reader, Reading } from '@proloader/edit';
import type { Setup } from '../types/setup.ts';

/** `line` and `column` count from 1. `length` is the width of the key or item that starts there. */
export interface Mark {
  line: number;
  column: number;
  length: number;
}

/** What says where a value is written: a layer, an issue or an error. */
export interface Written {
  filePath?: string | undefined;
  keyPath?: KeyPath | undefined;
}

/** A file can load although the editor cannot follow it, or is not in the tool's bundle. It then has no places. */
function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (/^ERR_PROLOAD_|MODULE_NOT_FOUND$/.test((error as ProloadError).code)) return undefined;
    throw error;
  }
}

/** Core reads an extra file such as `.donutrc.local` as an rc file, unless a plugin has its extension. */
function isExtraRc(filePath: string, { options: { extraFiles, plugins = [] } }: Setup): boolean {
  const names = [...(extraFiles?.below ?? []), ...(extraFiles?.above ?? [])].map((name) => basename(name));
  return names.includes(basename(filePath)) && !longestExtension(filePath, plugins.flatMap(extensionsOf));
}

/** Where the config starts in a file. */
export const startIn = (filePath: string, { name, options }: Setup): string[] =>
  holdsPackageKey(filePath, options) ? [options.packageKey || name].flat() : [];

/** The texts of a config's files, each read and parsed once, and the places in them. */
export class Sources {
  readonly #setup: Setup;
  readonly #texts = new Map<string, string | undefined>();
  readonly #readers = new Map<string, Reader | undefined>();

  constructor(setup: Setup) {
    this.#setup = setup;
  }

  /** Undefined for a file that cannot be read, which may be the very fault that is being reported. */
  textOf(filePath: string): string | undefined {
    return remembered(this.#texts, filePath, () => attempt(() => readText(filePath))?.text);
  }

  /** The place of a key, or else of the nearest enclosing key that is written out, or else of the config. */
  locate({ filePath, keyPath = [] }: Written): Mark | undefined {
    return filePath ? unlessUnreadable(() => this.#readerOf(filePath)?.nearest(keyPath)) : undefined;
  }

  /** What a file writes out at a key, without running it. */
  read(filePath: string, keyPath: KeyPath): Reading | undefined {
    const reader = this.#readerOf(filePath);
    return unlessUnreadable(() => reader?.locate(keyPath) && reader.readValue(keyPath));
  }

  #readerOf(filePath: string): Reader | undefined {
    return remembered(this.#readers, filePath, () => {
      const [text, setup] = [this.textOf(filePath), this.#setup];
      if (!text) return undefined;
      const { createReader, formatOf } = require('@proloader/edit') as typeof import('@proloader/edit');
      const format = formatOf(filePath, text, setup.name) ?? (isExtraRc(filePath, setup) && formatOf('rc', text));
      return format ? unlessUnreadable(() => createReader(text, format, startIn(filePath, setup))) : undefined;
    });
  }
}
