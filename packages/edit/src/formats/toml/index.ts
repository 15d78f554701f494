import { lazily } from '@proloader/common/remembered';
import { isPlainObject } from '@proloader/common/values';
import { replaceValue } from '../../brackets/insert.ts';
import { cannotHold } from '../../refusal.ts';
import type { Document, KeyPath, OpenOptions, Step } from '../../types.ts';
import { valueAt } from '../../values.ts';
import { insertInToml, notATable, targetOf } from './insert.ts';
import { piecesInToml, respellKey } from './move.ts';
import { findAt, outlined, parseValue, partsAt, type Source, slotsAt, write } from './outline.ts';
import { emptyTable, removeFromToml, withoutParts } from './remove.ts';
import { fillSection, fitsHeaders, insertSections } from './sections.ts';
import { learnTomlStyle } from './style.ts';

export function openToml(text: string, options: OpenOptions): Document {
  const { newline } = options;
  const value = parseValue(text);
  const source = lazily(() => outlined(text, newline));
  return {
    text,
    newline,
    value,
    commentMark: '#',
    apply: (step) => apply(source(), step, value),
    piecesAt: (path) => piecesInToml(source(), path),
    respell: (from, to) => respellKey(source(), from, to),
    reopen: (next) => openToml(next, options),
  };
}

function apply(source: Source, step: Step, data: unknown): string {
  if (step.op === 'insert') return write(source, insertInToml(source, step.path, step.value));
  if (step.op === 'replace') return replace(source, step.path, valueAt(data, step.path), step.value);
  const parent = step.path.slice(0, -1);
  const siblings = valueAt(data, parent);
  // Headers cannot express an empty array.
  const isLastTable = Array.isArray(siblings) && siblings.length === 1 && slotsAt(source.sections, parent).length === 0;
  return isLastTable ? replace(source, parent, siblings, []) : removeFromToml(source, step.path);
}

function replace(source: Source, path: KeyPath, old: unknown, value: unknown): string {
  const { sections, newline } = source;
  const slot = findAt(slotsAt(sections, path), path);
  if (slot) return write(source, [replaceValue(targetOf(source, slot), value)]);

  if (isPlainObject(old) && isPlainObject(value)) {
    // The table keeps its header and its place.
    const emptied = outlined(emptyTable(source, path), newline);
    const section = findAt(emptied.sections, path);
    if (!section) return replace(emptied, path, {}, value);
    return write(emptied, fillSection(source, learnTomlStyle(source), emptied.text, section, value));
  }
  if (Array.isArray(old) && Array.isArray(value) && fitsHeaders(value)) {
    // The new tables go below the old ones first, to hold the array's place.
    const text = write(source, [insertSections(source, learnTomlStyle(source), path, value, path)]);
    return withoutParts({ ...source, text }, partsAt(sections, path));
  }
  if (path.length === 0) throw cannotHold('TOML', 'an array as the whole config');
  if (typeof path.at(-1) === 'number') throw notATable(source, path.slice(0, -1), value);
  const rest = outlined(removeFromToml(source, path), newline);
  return write(rest, insertInToml(rest, path, value));
}
