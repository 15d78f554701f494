// Works on an object's members without running its getters.
import { isProxy } from 'node:util/types';
import { lazily, remembered } from '@proloader/common/calls';
import { isContainer, isPlainObject, ownValue, type PlainObject } from '@proloader/common/values';

type Convert = (value: unknown) => unknown;

/** Symbols and non-enumerable keys too, but never `__proto__`. */
export function keysOf(object: object): (string | symbol)[] {
  const keys = Reflect.ownKeys(object);
  return Object.hasOwn(object, '__proto__') ? keys.filter((key) => key !== '__proto__') : keys;
}

export function isAccessor(object: object, key: PropertyKey): boolean {
  const descriptor = Reflect.getOwnPropertyDescriptor(object, key);
  return descriptor !== undefined && !('value' in descriptor);
}

export function setMember(target: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** Defines a member that is worked out at its first read, and can be assigned to like any other. */
function defineLazily(target: object, key: PropertyKey, compute: () => unknown, enumerable = true): void {
  Object.defineProperty(target, key, {
    enumerable,
    configurable: true,
    get: lazily(compute),
    set(value) {
      setMember(this, key, value, enumerable);
    },
  });
}

/** A getter stays a getter. At the first read it runs on `source`, and an assignment never reaches `source`. */
export function copyMember(target: object, source: object, key: PropertyKey, convert: Convert): void {
  const descriptor = Reflect.getOwnPropertyDescriptor(source, key);
  const from = source as PlainObject;
  if (!descriptor) return;
  if (!('value' in descriptor)) defineLazily(target, key, () => convert(from[key]), descriptor.enumerable);
  else if (descriptor.enumerable) (target as PlainObject)[key] = convert(from[key]);
  // A hidden member is private state, which may depend on its identity.
  else setMember(target, key, from[key], false);
}

/** A plain object with the members of `source`, but for those that `leftOut` names. */
export function membersOf(source: object, leftOut: readonly PropertyKey[] = []): PlainObject {
  const target = {};
  for (const key of keysOf(source)) if (!leftOut.includes(key)) copyMember(target, source, key, (value) => value);
  return target;
}

/** A copy without the keys and items at these paths, or with `undefined` there. All else keeps its identity. */
export function without(root: unknown, paths: readonly (readonly PropertyKey[])[], keepsKeys = false): unknown {
  if (paths.length === 0) return root;
  const below = new Map<PropertyKey, (readonly PropertyKey[])[]>();
  for (const [key = '', ...rest] of paths) remembered(below, key, (): (readonly PropertyKey[])[] => []).push(rest);
  const result = Array.isArray(root) ? root.slice() : membersOf(root as object);
  for (const [key, rests] of below) {
    if (rests[0]?.length !== 0) setMember(result, key, without(Reflect.get(result, key), rests, keepsKeys));
    else if (keepsKeys) setMember(result, key, undefined);
    else Reflect.deleteProperty(result, key);
  }
  // `filter` passes over the holes.
  return Array.isArray(result) ? result.filter(() => true) : result;
}

/** A copy with `replacement` at a key, or without the key if that is `undefined`. It makes a parent that is missing. */
export function replaceAt(value: unknown, [key, ...rest]: readonly PropertyKey[], replacement: unknown): unknown {
  if (key === undefined) return replacement;
  const parent = value === undefined && replacement !== undefined ? {} : value;
  if (!Array.isArray(parent) && !isPlainObject(parent)) return parent;
  const inner = replaceAt(ownValue(parent, key), rest, replacement);
  const result = Array.isArray(parent) ? parent.slice() : membersOf(parent, inner === undefined ? [key] : []);
  if (inner !== undefined) setMember(result, key, inner);
  return result;
}

/**
 * Copies plain objects and arrays, but not proxies. What arrays hold is left to `copyItem`.
 * Cycles and shared objects keep their shape, also between calls that share `copies`.
 */
export function copy(root: unknown, copyItem?: Convert, copies: Map<object, object> = new Map()): unknown {
  const unfilled: [source: object, target: object][] = [];
  let isFilling = true;

  function copyOf(value: unknown): unknown {
    if (!isContainer(value) || isProxy(value)) return value;
    if (Array.isArray(value)) return copyItem ? value.map(copyItem) : value.slice();
    if (!isPlainObject(value)) return value;
    // A getter asks later.
    if (!isFilling) return copy(value, copyItem, copies);
    if (!copies.has(value)) unfilled.push([value, copies.set(value, {}).get(value) as object]);
    return copies.get(value);
  }

  const result = copyOf(root);
  // The loop also meets the entries that it adds, so no depth can overflow the stack.
  for (const [source, target] of unfilled) {
    for (const key of keysOf(source)) copyMember(target, source, key, copyOf);
  }
  isFilling = false;
  return result;
}
