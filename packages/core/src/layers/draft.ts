import { isProxy } from 'node:util/types';
import { isPlainObject } from '@proloader/common/values';
import { copyMember, keysOf } from '../support/members.ts';

/**
 * A copy that a hook may change. In code, an array's items keep their identity, as they do in the merge.
 * What files share, their copies share too, through `drafts`.
 */
export function draftOf(value: unknown, isData: boolean, drafts: Map<unknown, object>): unknown {
  if (isProxy(value) || !(Array.isArray(value) || isPlainObject(value))) return value;
  const known = drafts.get(value);
  if (known) return known;
  const draft = Array.isArray(value) ? value.slice() : {};
  drafts.set(value, draft).set(draft, draft);
  const copyOf = (member: unknown): unknown => draftOf(member, isData, drafts);
  if (!Array.isArray(draft)) for (const key of keysOf(value)) copyMember(draft, value, key, copyOf);
  else if (isData) for (const [index, item] of draft.entries()) draft[index] = copyOf(item);
  return draft;
}
