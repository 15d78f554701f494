import { ownValue } from './values.ts';

export function valueAt(root: unknown, keyPath: readonly PropertyKey[]): unknown {
  return keyPath.reduce(ownValue, root);
}

/** An index matches its own spelling as a string. */
export function startsWith(keyPath: readonly PropertyKey[], prefix: readonly PropertyKey[]): boolean {
  return prefix.length <= keyPath.length && prefix.every((key, index) => String(key) === String(keyPath[index]));
}

/** True for a key at which an array can have an item. `01` is none, as in JavaScript. */
export function isIndex(key: string | number): boolean {
  const text = String(key);
  // Every key of a data file is asked about, and most start with a letter.
  return text.charAt(0) <= '9' && /^(0|[1-9]\d*)$/.test(text);
}
