import type { KeyPath } from '@proloader/core';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** Follows own keys only, so that `constructor` is no setting. */
export function valueAt(root: unknown, path: KeyPath): unknown {
  return path.reduce<unknown>(
    (parent, key) =>
      typeof parent === 'object' && parent && Object.hasOwn(parent, key) ? Reflect.get(parent, key) : undefined,
    root,
  );
}

export function startsWith(path: KeyPath, prefix: KeyPath): boolean {
  return prefix.length <= path.length && prefix.every((key, index) => String(key) === String(path[index]));
}

/** The setting that a path in a file stands for: `$env.ci.port` and `extends[0].port` both set `port`. */
export function settingAt(path: KeyPath): KeyPath {
  if (path[0] === '$env') return settingAt(path.slice(2));
  if (path[0] === 'extends') return settingAt(path.slice(/^\d+$/.test(String(path[1])) ? 2 : 1));
  return path;
}
