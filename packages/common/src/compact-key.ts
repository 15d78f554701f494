import { isIndex } from './key-paths.ts';

/**
 * Call this before a parser assigns a key. V8 gives an object with the key 500 an array of that length, so a megabyte
 * of such objects would abort Node. A key that starts out as not enumerable goes into a small table instead.
 */
export function keepKeyCompact(object: object, key: unknown): void {
  if ((typeof key !== 'string' && typeof key !== 'number') || !isIndex(key)) return;
  Object.defineProperty(object, key, { writable: true, configurable: true, enumerable: false });
  Object.defineProperty(object, key, { enumerable: true });
}
