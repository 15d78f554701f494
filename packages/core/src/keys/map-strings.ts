import { isObject, isPlainObject, ownValue } from '@proloader/common/values';
import { copyMember, isAccessor, keysOf, membersOf } from '../support/members.ts';
import type { KeyPath } from '../types/config.ts';
import { type KeyPattern, patternUnder } from './key-path.ts';

interface MapOptions {
  /** Where this has a value too, the string stays as it is. */
  settled?: unknown;
  /** Takes an array that is an item for `[name, options]`, of which only the name is converted. */
  takesPairs?: boolean;
}

/**
 * Converts the strings at `patterns`, and those in an array there, in a copy of what leads to them.
 * All else keeps its identity.
 */
export function mapStrings(
  root: unknown,
  patterns: readonly KeyPattern[],
  convert: (string: string, keyPath: KeyPath) => string,
  { settled, takesPairs = false }: MapOptions,
): unknown {
  function visit(value: unknown, rest: readonly KeyPattern[], keyPath: KeyPath, before: unknown): unknown {
    if (rest.length === 0) return value;
    const isMatch = before === undefined && rest.some((pattern) => pattern.length === 0);
    if (typeof value === 'string') return isMatch ? convert(value, keyPath) : value;
    const patternsAt = (key: PropertyKey): KeyPattern[] =>
      rest.map((pattern) => patternUnder(pattern, key)).filter((pattern) => pattern !== undefined);
    const visitAt = (key: string | number, member: unknown, more: KeyPattern[] = []): unknown =>
      visit(member, [...patternsAt(key), ...more], [...keyPath, key], ownValue(before, key));

    if (Array.isArray(value)) {
      const isPair = takesPairs && typeof keyPath.at(-1) === 'number';
      const counts = (item: unknown, index: number): boolean =>
        typeof item === 'string' ? !isPair || index === 0 : takesPairs && !isPair;
      const items = value.map((item, index) => visitAt(index, item, isMatch && counts(item, index) ? [[]] : []));
      return items.some((item, index) => item !== value[index]) ? items : value;
    }
    if (!(value === root ? isObject(value) : isPlainObject(value))) return value;
    const keys = keysOf(value as object).filter((key) => patternsAt(key).length > 0) as string[];
    if (keys.length === 0) return value;
    const result = membersOf(value as object);
    for (const key of keys) copyMember(result, value as object, key, (member) => visitAt(key, member));
    const isChanged = (key: string): boolean => isAccessor(result, key) || result[key] !== ownValue(value, key);
    return keys.some(isChanged) ? result : value;
  }
  return visit(root, patterns, [], settled);
}
