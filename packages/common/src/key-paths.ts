import { ownValue } from './values.ts';

export function valueAt(root: unknown, keyPath: readonly PropertyKey[]): unknown {
  return keyPath.reduce(ownValue, root);
}

/** An index matches its own spelling as a string. */
export function startsWith(keyPath: readonly PropertyKey[], prefix: readonly PropertyKey[]): boolean {
  return prefix.length <= keyPath.length && prefix.every((key, index) => String(key) === String(keyPath[index]));
}
