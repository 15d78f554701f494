import { describePath, invalidCall, Refusal, toEditError } from './refusal.ts';
import type { Edit, KeyPath } from './types.ts';
import { describeValue, isDate, isTable } from './values.ts';

/** The loader refuses data that is nested deeper. */
const DEPTH_LIMIT = 100;
const EXAMPLE = "{ op: 'set', path: ['server', 'port'], value: 8080 }";

/** Checks the shape of the caller's edits, and returns a copy that the caller can no longer change. */
export function checkEdits(edits: unknown): Edit[] {
  if (!Array.isArray(edits)) {
    throw invalidCall(`The edits must be a list, but are ${describeValue(edits)}.\nWrite [${EXAMPLE}].`);
  }
  return Array.from(edits, (edit: Partial<Edit> | undefined, index): Edit => {
    const malformed = (problem: string): Error => invalidCall(`edits[${index}] ${problem}.\nWrite it like ${EXAMPLE}.`);
    if (edit?.op !== 'set' && edit?.op !== 'append' && edit?.op !== 'unset') {
      throw malformed('needs an "op" of "set", "append" or "unset"');
    }
    const path: unknown[] | undefined = Array.isArray(edit.path) ? Array.from(edit.path) : undefined;
    if (!path?.every((key) => typeof key === 'string' || typeof key === 'number')) {
      throw malformed('needs a "path" that is a list of keys and indexes');
    }
    if (edit.op === 'unset') return { op: edit.op, path };
    return { op: edit.op, path, value: copyValue((edit as { value?: unknown }).value, { op: edit.op, path }) };
  });
}

function copyValue(value: unknown, edit: { op: 'set' | 'append'; path: KeyPath }): unknown {
  const refuse = (reason: string): Error => {
    const advice = 'Give plain data: objects, lists, strings, numbers, booleans and null. To remove a key, unset it.';
    return toEditError(new Refusal(reason, { advice }), { edit: { ...edit, value } });
  };
  const copy = (part: unknown, path: KeyPath): unknown => {
    if (path.length > DEPTH_LIMIT) throw refuse(`the value holds itself, or is nested over ${DEPTH_LIMIT} deep`);
    if (Array.isArray(part)) return Array.from(part, (item, index) => copy(item, [...path, index]));
    if (isTable(part)) {
      return Object.fromEntries(Object.entries(part).map(([key, member]) => [key, copy(member, [...path, key])]));
    }
    if (part === null || ['string', 'number', 'boolean', 'bigint'].includes(typeof part)) return part;
    if (isDate(part) && !Number.isNaN(part.getTime())) return part;
    const what = isDate(part) ? 'an invalid date' : describeValue(part);
    throw refuse(`the value for ${describePath(path)} is ${what}, which is not data`);
  };
  return copy(value, edit.path);
}
