import { resolve } from 'node:path';
import { copyMember, isAccessor, keysOf, membersOf } from '../support/members.ts';
import { toPath } from '../support/paths.ts';
import { isObject, isPlainObject, ownValue } from '../support/values.ts';
import { type KeyPattern, patternUnder } from './key-path.ts';

/**
 * Makes the strings at `patterns` absolute, in a copy of what leads to them. All else keeps its identity.
 * Where `settled` has a value too, the string stays as it is.
 */
export function resolvePaths(
  root: unknown,
  patterns: readonly KeyPattern[],
  directory: string,
  settled?: unknown,
): unknown {
  function visit(value: unknown, rest: readonly KeyPattern[], before: unknown): unknown {
    if (rest.length === 0) return value;
    const isPath = before === undefined && rest.some((pattern) => pattern.length === 0);
    if (typeof value === 'string')
      return isPath ? resolve(directory, value.startsWith('file:///') ? toPath(value) : value) : value;
    const patternsAt = (key: PropertyKey): KeyPattern[] =>
      rest.map((pattern) => patternUnder(pattern, key)).filter((pattern) => pattern !== undefined);

    if (Array.isArray(value)) {
      const items = value.map((item, index) =>
        visit(item, isPath && typeof item === 'string' ? [[]] : patternsAt(index), ownValue(before, index)),
      );
      return items.some((item, index) => item !== value[index]) ? items : value;
    }
    if (!(value === root ? isObject(value) : isPlainObject(value))) return value;
    const keys = keysOf(value as object).filter((key) => patternsAt(key).length > 0);
    if (keys.length === 0) return value;
    const result = membersOf(value as object);
    for (const key of keys) {
      copyMember(result, value as object, key, (member) => visit(member, patternsAt(key), ownValue(before, key)));
    }
    const isChanged = (key: PropertyKey): boolean => isAccessor(result, key) || result[key] !== ownValue(value, key);
    return keys.some(isChanged) ? result : value;
  }
  return visit(root, patterns, settled);
}
