import { formats } from './formats/index.ts';
import { describePath, invalidCall, Refusal, toEditError } from './refusal.ts';
import type { Edit, Format, KeyPath } from './types.ts';
import { describeValue, isDate, isTable } from './values.ts';

/** The loader refuses data that is nested deeper. */
const DEPTH_LIMIT = 100;
const EXAMPLE = "{ op: 'set', path: ['server', 'port'], value: 8080 }";

/** Checks the first two arguments of a call, and splits off the byte-order mark. */
export function checkText(text: string, format: Format): { mark: string; text: string } {
  if (typeof text !== 'string') {
    throw invalidCall(`The text must be a string, but is ${describeValue(text)}.\nDecode the file first.`);
  }
  if (!Object.hasOwn(formats, format)) {
    throw invalidCall(`There is no format "${String(format)}".\nUse one of ${Object.keys(formats).join(', ')}.`);
  }
  const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  return { mark, text: text.slice(mark.length) };
}

function isPath(path: unknown): path is KeyPath {
  return Array.isArray(path) && Array.from(path).every((key) => typeof key === 'string' || typeof key === 'number');
}

export function checkPath(path: unknown): KeyPath {
  if (isPath(path)) return path;
  throw invalidCall("The path must be an array of keys and indexes.\nWrite it like ['server', 'port'].");
}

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
    if (!isPath(edit.path)) throw malformed('needs a "path" that is an array of keys and indexes');
    const path = [...edit.path];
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
