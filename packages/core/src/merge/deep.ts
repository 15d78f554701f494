import type deepmerge from 'deepmerge';
import { isPlainObject, type PlainObject } from '../support/values.ts';

export type ListRule = 'concat' | 'replace';

/**
 * Merges values, lowest first, without changing them.
 *
 * deepmerge rebuilds its base at each call, so merging one value after another would take quadratic time.
 * This merges halves instead. For the same result, what replaced something within a half is sealed:
 * it replaces what lies under that half too.
 */
export function mergeDeep(values: unknown[], lists: ListRule): unknown {
  if (values.length < 2) return values[0];
  const mergeObjects = require('deepmerge') as typeof deepmerge;
  const sealed = new WeakSet<object>();
  const results = new WeakMap<object, WeakMap<object, PlainObject>>();
  const options: deepmerge.Options = { clone: false, isMergeableObject: () => true, customMerge: () => mergePair };

  function seal<T extends object>(value: T): T {
    sealed.add(value);
    return value;
  }

  function mergePlain(base: PlainObject, over: PlainObject): PlainObject {
    // A pair that is met again, through a loop or a shared object, gives the same result.
    const withBase = results.get(base) ?? new WeakMap<object, PlainObject>();
    const known = withBase.get(over);
    if (known) return known;
    const result = {};
    results.set(base, withBase.set(over, result));
    // deepmerge drops each key that its base inherits, such as `constructor`.
    return Object.assign(result, mergeObjects(Object.assign(Object.create(null), base), over, options));
  }

  function mergePair(base: unknown, over: unknown): unknown {
    if (over === undefined) return base;
    if (base === undefined || sealed.has(over as object)) return over;
    let result: object;
    if (Array.isArray(over) && lists === 'concat') {
      if (!Array.isArray(base)) return seal(over.slice());
      result = base.concat(over);
    } else if (isPlainObject(over)) {
      if (!isPlainObject(base)) return seal({ ...over });
      result = mergePlain(base, over);
    } else {
      return over;
    }
    return sealed.has(base) ? seal(result) : result;
  }

  function mergeRange(start: number, end: number): unknown {
    const middle = Math.floor((start + end) / 2);
    return middle === start ? values[start] : mergePair(mergeRange(start, middle), mergeRange(middle, end));
  }

  return mergeRange(0, values.length);
}
