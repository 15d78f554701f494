import { isPlainObject } from '@proloader/common/values';
import { replaceValue } from '../../brackets/insert.ts';
import { Draft } from '../../draft.ts';
import { cannotHold } from '../../refusal.ts';
import type { Document, KeyPath, OpenOptions } from '../../types.ts';
import { membersOf, valueAt } from '../../values.ts';
import { insertInToml, notATable, targetOf } from './insert.ts';
import { findAt, type Outline, outlineToml, slotsAt } from './outline.ts';
import { parseValue } from './parser.ts';
import { patchToml } from './patch.ts';
import { piecesOf, removePiece } from './remove.ts';
import { fitsHeaders, type Source } from './sections.ts';

export function openToml(text: string, options: OpenOptions): Document {
  const draft = new Draft(text, options.newline, outlineToml);
  return {
    value: parseValue(text),
    text: () => draft.text.toString(),
    reopen: () => openToml(draft.text.toString(), options),
    apply(step, data) {
      if (step.op === 'insert') return insert(draft, step.path, step.value);
      if (step.op === 'replace') return replace(draft, step.path, valueAt(data, step.path), step.value);
      const parent = step.path.slice(0, -1);
      const siblings = valueAt(data, parent);
      // Headers cannot express an empty array.
      const isLastTable = Array.isArray(siblings) && siblings.length === 1 && slotsAt(draft.tree, parent).length === 0;
      return isLastTable ? replace(draft, parent, siblings, []) : remove(draft, step.path);
    },
  };
}

const sourceOf = ({ text, tree }: Draft<Outline>): Source => ({ text, sections: tree });

function insert(draft: Draft<Outline>, path: KeyPath, value: unknown): void {
  draft.change(insertInToml(sourceOf(draft), path, value), patchToml);
}

/** From the last piece to the first, so that an item's index means the same item until it is gone. */
function remove(draft: Draft<Outline>, path: KeyPath): void {
  for (let left = piecesOf(sourceOf(draft), path).length; left > 0; left--) {
    const last = piecesOf(sourceOf(draft), path).at(-1);
    if (last) draft.change(removePiece(sourceOf(draft), path, last), patchToml);
  }
}

function replace(draft: Draft<Outline>, path: KeyPath, old: unknown, value: unknown): void {
  const source = sourceOf(draft);
  const slot = findAt(slotsAt(source.sections, path), path);
  if (slot) {
    draft.change([replaceValue(targetOf(source, slot), value)], patchToml);
  } else if (isPlainObject(old) && isPlainObject(value)) {
    // Member by member, so that the table keeps its header and its place.
    for (const [key] of membersOf(old)) remove(draft, [...path, key]);
    for (const [key, member] of membersOf(value)) insert(draft, [...path, key], member);
  } else if (Array.isArray(old) && Array.isArray(value) && fitsHeaders(value)) {
    // The new tables come first, to hold the array's place.
    for (const [index, item] of value.entries()) insert(draft, [...path, old.length + index], item);
    for (const _ of old) remove(draft, [...path, 0]);
  } else {
    if (path.length === 0) throw cannotHold('TOML', 'an array as the whole config');
    if (typeof path.at(-1) === 'number') throw notATable(source, path.slice(0, -1), value);
    remove(draft, path);
    insert(draft, path, value);
  }
}
