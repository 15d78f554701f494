import { isPlainObject, type PlainObject } from '../support/values.ts';

/**
 * Copies plain objects and lists, but not what lists hold. Loops and shared objects keep their shape,
 * and `__proto__` keys are left out.
 */
export function copy(root: unknown): unknown {
  const copies = new Map<PlainObject, PlainObject>();
  const copyOf = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.slice();
    if (!isPlainObject(value)) return value;
    if (!copies.has(value)) copies.set(value, {});
    return copies.get(value);
  };

  const result = copyOf(root);
  // The loop also meets the entries that it adds, so no depth can overflow the stack.
  for (const [source, target] of copies) {
    for (const key of Reflect.ownKeys(source)) {
      if (key !== '__proto__' && Object.prototype.propertyIsEnumerable.call(source, key))
        target[key] = copyOf(source[key]);
    }
  }
  return result;
}
