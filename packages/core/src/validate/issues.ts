import type { FlatIssue } from '@proloader/common/schema/issues';
import { hidesOtherKeys } from '@proloader/common/schema/vendor-issues';
import { isPlainObject, ownValue } from '@proloader/common/values';
import { membersOf, setMember } from '../support/members.ts';
import type { Task } from '../task/task.ts';
import type { KeyPath } from '../types/config.ts';

/** Validates a value, and returns its issues. */
export type Check = (value: unknown) => Task<FlatIssue[]>;

const MAX_ROUNDS = 20;

/** A copy with `replacement` at a key, or without the key if that is `undefined`. */
export function replaceAt(value: unknown, [key, ...rest]: KeyPath, replacement: unknown): unknown {
  if (key === undefined) return replacement;
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  const inner = replaceAt(ownValue(value, key), rest, replacement);
  const result = Array.isArray(value) ? value.slice() : membersOf(value, inner === undefined ? [key] : []);
  if (inner !== undefined) setMember(result, key, inner);
  return result;
}

/** valibot stops at an object's first unknown key, so it is asked again without that one. */
export function* withEveryUnknownKey(issues: FlatIssue[], input: unknown, check: Check): Task<FlatIssue[]> {
  const all = [...issues];
  const known = new Set<string>();
  const isNew = ({ cause, unknownKey }: FlatIssue): boolean => {
    const id = JSON.stringify(unknownKey);
    return hidesOtherKeys(cause) && unknownKey !== undefined && !known.has(id) && Boolean(known.add(id));
  };
  let rest = input;
  let found = issues.filter(isNew);
  for (let round = 1; found.length > 0 && round < MAX_ROUNDS; round++) {
    rest = found.reduce((value, { path }) => replaceAt(value, path, undefined), rest);
    found = (yield* check(rest)).filter(isNew);
    for (const issue of found) all.push(issue);
  }
  return all;
}
