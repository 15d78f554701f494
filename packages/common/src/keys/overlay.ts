import type { KeyPath } from '../key-paths.ts';
import { isContainer, isPlainObject, ownValue } from '../values.ts';

const copyOf = (value: unknown): object => (Array.isArray(value) ? [...value] : isContainer(value) ? { ...value } : {});

/** `base` with each value at its path, where an object joins an object. It copies only what it changes, and that once. */
export function overlay(base: unknown, entries: Iterable<{ path: KeyPath; value: unknown }>): unknown {
  const copies = new Set<unknown>();

  function withMember(parent: unknown, key: string | number, value: unknown): object {
    const copy = copies.has(parent) ? (parent as object) : copyOf(parent);
    copies.add(copy);
    // An assignment to `__proto__` would change the prototype.
    return Object.defineProperty(copy, key, { value, enumerable: true, writable: true, configurable: true });
  }

  function put(lower: unknown, [key, ...rest]: KeyPath, value: unknown): unknown {
    if (key !== undefined) return withMember(lower, key, put(ownValue(lower, key), rest, value));
    if (!isPlainObject(lower) || !isPlainObject(value)) return value;
    return Object.entries(value).reduce<unknown>((joined, [name, member]) => put(joined, [name], member), lower);
  }

  let result = base;
  for (const { path, value } of entries) result = put(result, path, value);
  return result;
}
