import { type KeyPath, type ProloadError, readText } from '@proloader/core';
import type { Reader } from '@proloader/edit';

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
  variable?: string | undefined;
}

function locateVariable(text: string, name: string): Mark | undefined {
  const leads = text.split(/\r\n?|\n/).map((line) => /^(\s*(?:export\s+)?)([\w.-]+)\s*[=:]/.exec(line));
  const index = leads.findLastIndex((lead) => lead?.[2] === name);
  const indentation = leads[index]?.[1];
  return indentation === undefined
    ? undefined
    : { line: index + 1, column: indentation.length + 1, length: name.length };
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

/** The texts of a config's files, each read and parsed once, and the places in them. */
export class Sources {
  readonly #namespace: string | undefined;
  readonly #texts = new Map<string, string | undefined>();
  readonly #readers = new Map<string, Reader | undefined>();

  constructor(namespace?: string) {
    this.#namespace = namespace;
  }

  /** Undefined for a file that cannot be read, which may be the very fault that is being reported. */
  textOf(filePath: string): string | undefined {
    try {
      if (!this.#texts.has(filePath)) this.#texts.set(filePath, readText(filePath).text);
    } catch {
      this.#texts.set(filePath, undefined);
    }
    return this.#texts.get(filePath);
  }

  /** The place of a key, or else of the nearest enclosing key that is written out, or else of the config. */
  locate({ filePath, keyPath = [], variable }: Written): Mark | undefined {
    if (!filePath) return undefined;
    if (variable) return locateVariable(this.textOf(filePath) ?? '', variable);
    return unlessUnreadable(() => this.#readerOf(filePath)?.nearest(keyPath));
  }

  /** The value that a file writes out at a key, without running it. */
  read(filePath: string, keyPath: KeyPath): unknown {
    return unlessUnreadable(() => this.#readerOf(filePath)?.readValue(keyPath)?.value);
  }

  #readerOf(filePath: string): Reader | undefined {
    const text = this.textOf(filePath);
    if (text && !this.#readers.has(filePath)) {
      const { createReader, formatOf } = require('@proloader/edit') as typeof import('@proloader/edit');
      const format = formatOf(filePath, text, this.#namespace);
      this.#readers.set(filePath, format && unlessUnreadable(() => createReader(text, format)));
    }
    return this.#readers.get(filePath);
  }
}
