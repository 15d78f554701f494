import { isObject } from '@proloader/common/values';
import { type BlockReader, ProloadError } from '@proloader/core';
import type { BlockKeys } from '../types/setup.ts';

const DEFAULT_KEYS: BlockKeys = { key: 'overrides', files: 'files', exclude: 'excludeFiles', settings: undefined };

/** Checks the option `blocks`, and fills in its defaults. */
export function toBlockKeys(option: unknown): BlockKeys | undefined {
  if (!option) return undefined;
  if (option === true) return DEFAULT_KEYS;
  const given = isObject(option) ? Object.entries(option).filter(([, name]) => name !== undefined) : undefined;
  if (!given?.every(([field, name]) => Object.hasOwn(DEFAULT_KEYS, field) && typeof name === 'string' && name !== '')) {
    const message =
      'The option "blocks" must be true, or an object with strings as "key", "files", "exclude" or "settings".';
    throw new ProloadError({ message });
  }
  const keys = { ...DEFAULT_KEYS, ...Object.fromEntries(given) };
  const names = [keys.key, keys.files, keys.exclude, keys.settings, 'extends', '$env'];
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice)
    throw new ProloadError({ message: `In the option "blocks", the name "${twice}" has another meaning already.` });
  return keys;
}

/** A config without blocks loads no matcher. `isNamed` is true under `filePath`. */
export function createBlockReader(keys: BlockKeys, isNamed: boolean): BlockReader {
  let read: BlockReader['read'] | undefined;
  return {
    key: keys.key,
    read(blocks, place) {
      read ??= (require('./blocks.ts') as typeof import('./blocks.ts')).createRead(keys, isNamed);
      return read(blocks, place);
    },
  };
}
