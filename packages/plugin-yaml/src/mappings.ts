import { isIndex } from '@proloader/common/key-paths';
import { mapTag } from 'js-yaml';

/**
 * V8 gives an object with the key 500 an array of that length, so a megabyte of such mappings would abort Node.
 * A key that starts out as not enumerable goes into a table, whose size follows the number of keys.
 */
export const compactMapTag: typeof mapTag = {
  ...mapTag,
  addPair(mapping, key, value) {
    if (typeof key === 'object' || !isIndex(String(key))) return mapTag.addPair(mapping, key, value);
    Object.defineProperty(mapping, String(key), { value, writable: true, configurable: true });
    Object.defineProperty(mapping, String(key), { enumerable: true });
    return '';
  },
};
