import { replaceValue } from '../../brackets/insert.ts';
import { cannotHold } from '../../refusal.ts';
import { splice } from '../../text/splice.ts';
import type { Document, KeyPath } from '../../types.ts';
import { isTable, membersOf, valueAt } from '../../values.ts';
import { findAt, insertInToml, notATable, targetOf } from './insert.ts';
import { outlineToml } from './outline.ts';
import { parseValue } from './parser.ts';
import { piecesOf, removePiece } from './remove.ts';
import { fitsHeaders, type Source } from './sections.ts';

export function readToml(text: string): Document {
  const value = parseValue(text);
  return {
    value,
    apply(step) {
      if (step.op === 'insert') return insert(text, step.path, step.value);
      if (step.op === 'replace') return replace(text, step.path, valueAt(value, step.path), step.value);
      const result = remove(text, step.path);
      const parent = step.path.slice(0, -1);
      const wasLastTable = typeof step.path.at(-1) === 'number' && valueAt(parseValue(result), parent) === undefined;
      return wasLastTable ? replace(text, parent, valueAt(value, parent), []) : result;
    },
  };
}

const sourceOf = (text: string): Source => ({ text, ...outlineToml(text) });

function insert(text: string, path: KeyPath, value: unknown): string {
  return splice(text, insertInToml(sourceOf(text), path, value));
}

/** From the last piece to the first, so that an item's index means the same item until it is gone. */
function remove(text: string, path: KeyPath): string {
  for (let result = text; ; ) {
    const source = sourceOf(result);
    const pieces = piecesOf(source, path);
    const last = pieces.at(-1);
    if (last) result = splice(result, removePiece(source, path, last));
    if (pieces.length <= 1) return result;
  }
}

function replace(text: string, path: KeyPath, old: unknown, value: unknown): string {
  const source = sourceOf(text);
  const slot = findAt(source.slots, path);
  if (slot) return splice(text, [replaceValue(targetOf(source, slot), value)]);

  if (isTable(old) && isTable(value)) {
    // Member by member, so that the table keeps its header and its place.
    const emptied = membersOf(old).reduce((result, [key]) => remove(result, [...path, key]), text);
    return membersOf(value).reduce((result, [key, member]) => insert(result, [...path, key], member), emptied);
  }
  if (Array.isArray(old) && Array.isArray(value) && fitsHeaders(value)) {
    // The new tables come first, to hold the list's place.
    const extended = value.reduce(
      (result: string, item, index) => insert(result, [...path, old.length + index], item),
      text,
    );
    return old.reduce((result: string) => remove(result, [...path, 0]), extended);
  }
  if (path.length === 0) throw cannotHold('TOML', 'a list as the whole config');
  if (typeof path.at(-1) === 'number') throw notATable(source, path.slice(0, -1), value);
  return insert(remove(text, path), path, value);
}
