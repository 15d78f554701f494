import { isProxy } from 'node:util/types';
import { isContainer, isPlainObject } from '@proloader/common/values';
import { copyMember, keysOf } from '../support/members.ts';

/**
 * Copies plain objects and arrays, but not proxies or what arrays hold. Cycles and shared objects keep their shape,
 * also between calls that share `copies`.
 */
export function copy(root: unknown, copies: Map<object, object> = new Map()): unknown {
  const unfilled: [source: object, target: object][] = [];
  let isFilling = true;

  function copyOf(value: unknown): unknown {
    if (!isContainer(value) || isProxy(value)) return value;
    if (Array.isArray(value)) return value.slice();
    if (!isPlainObject(value)) return value;
    // A getter asks later.
    if (!isFilling) return copy(value, copies);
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
