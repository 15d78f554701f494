export type PlainObject = Record<PropertyKey, unknown>;

/** True for an object or an array. */
export function isContainer(value: unknown): value is PlainObject {
  return typeof value === 'object' && value !== null;
}

/** True for any object but an array. */
export function isObject(value: unknown): value is PlainObject {
  return isContainer(value) && !Array.isArray(value);
}

export function isModuleNamespace(value: unknown): value is PlainObject {
  return isObject(value) && value[Symbol.toStringTag] === 'Module';
}

/** True also for a plain object of another realm, as test runners make them. */
export function isPlainObject(value: unknown): value is PlainObject {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return true;
  return prototype === null ? !isModuleNamespace(value) : Object.hasOwn(prototype, 'isPrototypeOf');
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** The value at one key. Inherited keys such as `constructor` do not count. */
export function ownValue(container: unknown, key: PropertyKey): unknown {
  return isContainer(container) && Object.hasOwn(container, key) ? container[key] : undefined;
}
