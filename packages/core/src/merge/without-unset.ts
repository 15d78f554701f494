import { isProxy } from 'node:util/types';
import { isPlainObject, type PlainObject } from '@proloader/common/values';
import { isAccessor, keysOf, membersOf, setMember } from '../support/members.ts';

/** Leaves out each `undefined`, and each object that holds nothing else, as flags that were not given make them. */
export function withoutUnset(overrides: object): object {
  const results = new Map<object, object | undefined>();

  function prune(object: PlainObject): object | undefined {
    if (results.has(object)) return results.get(object);
    results.set(object, object);
    let result: PlainObject | undefined;
    for (const key of keysOf(object).filter((key) => !isAccessor(object, key))) {
      const value = object[key];
      const kept = isPlainObject(value) && !isProxy(value) ? prune(value) : value;
      if (kept !== undefined && Object.is(kept, value)) continue;
      result ??= membersOf(object);
      if (kept === undefined) delete result[key];
      else setMember(result, key, kept);
    }
    if (result) results.set(object, keysOf(result).length > 0 ? result : undefined);
    return results.get(object);
  }

  return prune(overrides as PlainObject) ?? {};
}
