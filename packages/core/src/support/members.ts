// Works on an object's members without running its getters.
import type { PlainObject } from './values.ts';

type Convert = (value: unknown) => unknown;

export function isProxy(value: object): boolean {
  return process.getBuiltinModule('node:util/types').isProxy(value);
}

/** Symbols and non-enumerable keys too, but never `__proto__`. */
export function keysOf(object: object): (string | symbol)[] {
  return Reflect.ownKeys(object).filter((key) => key !== '__proto__');
}

export function isAccessor(object: object, key: PropertyKey): boolean {
  const descriptor = Reflect.getOwnPropertyDescriptor(object, key);
  return descriptor !== undefined && !('value' in descriptor);
}

export function setMember(target: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** A getter stays a getter. At the first read it runs on `source`, and an assignment never reaches `source`. */
export function copyMember(target: object, source: object, key: PropertyKey, convert: Convert): void {
  const descriptor = Reflect.getOwnPropertyDescriptor(source, key);
  if (!descriptor) return;
  const { enumerable } = descriptor;
  if ('value' in descriptor) {
    const value = (source as PlainObject)[key];
    // A hidden member is private state, which may depend on its identity.
    setMember(target, key, enumerable ? convert(value) : value, enumerable);
    return;
  }
  let known: { value: unknown } | undefined;
  Object.defineProperty(target, key, {
    enumerable,
    configurable: true,
    get() {
      known ??= { value: convert((source as PlainObject)[key]) };
      return known.value;
    },
    set(value) {
      setMember(this, key, value, enumerable);
    },
  });
}

/** A plain object with the members of `source`, but for those that `leftOut` names. */
export function membersOf(source: object, leftOut: readonly PropertyKey[] = []): PlainObject {
  const target = {};
  for (const key of keysOf(source)) if (!leftOut.includes(key)) copyMember(target, source, key, (value) => value);
  return target;
}
