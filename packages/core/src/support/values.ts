export type PlainObject = Record<PropertyKey, unknown>;

export function isObject(value: unknown): value is PlainObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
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

/** The value at one key. Inherited keys such as `constructor` do not count. */
export function ownValue(container: unknown, key: PropertyKey): unknown {
  const isContainer = typeof container === 'object' && container !== null;
  return isContainer && Object.hasOwn(container, key) ? (container as PlainObject)[key] : undefined;
}

export function valueAt(root: unknown, keyPath: readonly PropertyKey[]): unknown {
  return keyPath.reduce(ownValue, root);
}

/** Names a value in a message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string')
    return `the text ${JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)}`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  return isObject(value) ? 'an object' : String(value);
}
