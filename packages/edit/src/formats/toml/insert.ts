// Adds keys, items and whole `[tables]`.
import { startsWith } from '@proloader/common/key-paths';
import { isPlainObject, type PlainObject } from '@proloader/common/values';
import { Refusal } from '../../base/refusal.ts';
import type { KeyPath } from '../../base/types.ts';
import { describeValue, kindOf } from '../../base/values.ts';
import { insertEntry, layoutWithin, type Target } from '../../brackets/entries.ts';
import { printEntry, type Style } from '../../brackets/print.ts';
import { startOfHashComments } from '../../text/comments.ts';
import { contentEnd, indentAt, lineAt, lineStart, nextLine, previousLineEnd } from '../../text/lines.ts';
import { insertAt, insertAtEnd, insertBelow, type Splice } from '../../text/splice.ts';
import { commonest } from '../../text/style.ts';
import { findAt, namesOf, type Section, type Slot, type Source, slotsAt } from './outline.ts';
import { learnTomlStyle, spellKeys } from './style.ts';

export function targetOf(source: Source, { entry: { value: node }, brackets }: Slot): Target {
  const style = learnTomlStyle(source, node.kind === 'scalar' ? brackets : node);
  return { text: source.text, style, node, layout: brackets && layoutWithin(source.text, brackets) };
}

/** Adds a key or an item in the way its parent is written: in brackets, with dotted keys, or under a header. */
export function insertInToml(source: Source, path: KeyPath, value: unknown): Splice[] {
  const { text, sections } = source;
  const parent = path.slice(0, -1);
  const key = path.at(-1) as string | number;
  const slots = slotsAt(sections, parent);
  const slot = findAt(slots, parent);
  if (slot) return insertEntry(targetOf(source, slot), key, value);

  const dotted = slots.at(-1);
  const style = learnTomlStyle(source, dotted?.brackets);
  if (dotted) {
    const prefix = `${spellKeys(parent.slice(dotted.depth), style)}.`;
    if (dotted.brackets) return insertEntry({ text, style, node: dotted.brackets }, key, value, prefix);
    const indent = indentAt(text, dotted.entry.start);
    return [insertBelow(text, dotted.entry.end, indent + prefix + printEntry(key, value, style, { indent }))];
  }

  if (typeof key === 'number') {
    if (isPlainObject(value)) return [insertSections(source, style, path, value, parent)];
    throw notATable(source, parent, value);
  }
  const section = findAt(sections, parent);
  if (fitsHeaders(value) && !(section && prefersBraces(source, section, value))) {
    return [insertSections(source, style, path, value, parent)];
  }
  // So far the parent exists only through the headers of its own tables.
  if (!section) return [insertSections(source, style, parent, { [key]: value }, parent)];

  const last = section.pairs.at(-1);
  const headerIndent = section.header ? indentAt(text, section.start) + pairIndent(source) : '';
  const indent = last ? indentAt(text, last.start) : headerIndent;
  const line = indent + printEntry(key, value, style, { indent });
  if (last || section.header) return [insertBelow(text, section.end, line)];
  const [, next] = sections;
  return [next ? insertAt(startOfHashComments(text, next.start), `${line}\n\n`) : insertAtEnd(text, line)];
}

export function notATable({ sections }: Source, array: KeyPath, value: unknown): Refusal {
  return new Refusal(`the array is written as [[tables]], so an item cannot be ${describeValue(value)}`, {
    offset: sections.find((section) => startsWith(section.path, array))?.start,
    advice: 'Give an object, or set the array as a whole.',
  });
}

/** Whether more of a table's members of this kind stand in braces than under headers. */
function prefersBraces({ sections }: Source, { path, pairs }: Section, value: unknown): boolean {
  const kind = kindOf(value);
  const inBraces = pairs.filter(
    ({ value: node }) => node.kind === kind && (kind === 'object' || node.entries[0]?.value.kind === 'object'),
  );
  if (inBraces.length === 0) return false;
  const headed = sections.filter((other) => other.path.length > path.length && startsWith(other.path, path));
  return inBraces.length > new Set(headed.map((other) => other.path[path.length])).size;
}

/** Enough sections to show how the file lays them out. */
const SAMPLE = 50;

const isComment = (line: string): boolean => line.trimStart().startsWith('#');
export const isBlank = (line: string): boolean => line.trim() === '';

/** Whether a value can be written under headers. */
export function fitsHeaders(value: unknown): value is PlainObject | PlainObject[] {
  return isPlainObject(value) || (Array.isArray(value) && value.length > 0 && value.every(isPlainObject));
}

export function hasBlankAbove(text: string, offset: number): boolean {
  return lineStart(text, offset) > 0 && isBlank(lineAt(text, previousLineEnd(text, offset)));
}

/** How much deeper than their header the pairs of this file stand. */
function pairIndent({ text, sections }: Source): string {
  const indents = sections
    .slice(0, SAMPLE)
    .map(({ header, pairs: [first] }) =>
      header && first ? indentAt(text, first.start).slice(indentAt(text, header.start).length) : undefined,
    );
  return commonest(indents) ?? '';
}

/** What stands between two sections: a blank line, or nothing. */
function gapOf({ text, sections }: Source): string {
  const starts = sections.slice(1, SAMPLE).map(({ start }) => startOfHashComments(text, start));
  const isSpaced = commonest(starts.filter((start) => start > 0).map((start) => hasBlankAbove(text, start)));
  return isSpaced === false ? '' : '\n';
}

/** The sections for a table or an array of tables. With `hasHeader`, the first is only the pairs, and may be empty. */
function printSections(source: Source, style: Style, path: KeyPath, value: unknown, hasHeader = false): string[] {
  const { text, sections } = source;
  const inner = pairIndent(source);
  const lastAtDepth = new Map(sections.map((section) => [namesOf(section.path).length, section.start]));

  function print(table: unknown, keys: KeyPath): string[] {
    if (Array.isArray(table)) return table.flatMap((item, index) => print(item, [...keys, index]));
    const members = Object.entries(table as PlainObject);
    // A header after the pairs is the only place for a table, so one that comes earlier is written in braces.
    const pairCount = members.findLastIndex(([, member]) => !fitsHeaders(member)) + 1;
    const below = members.slice(pairCount).flatMap(([key, member]) => print(member, [...keys, key]));
    const [isItem, isHeaded] = [typeof keys.at(-1) === 'number', hasHeader && keys === path];
    if (pairCount === 0 && below.length > 0 && !isItem && !isHeaded) return below;

    const peer = lastAtDepth.get(namesOf(keys).length);
    const outer = peer === undefined ? '' : indentAt(text, peer);
    const indent = keys.length > 0 ? outer + inner : '';
    const name = spellKeys(keys, style);
    const header = isHeaded ? [] : [outer + (isItem ? `[[${name}]]` : `[${name}]`)];
    const pairs = members.slice(0, pairCount).map(([key, one]) => indent + printEntry(key, one, style, { indent }));
    return [[...header, ...pairs].join('\n'), ...below];
  }

  return print(value, path);
}

/** Writes the members of `value` into an empty section of `text`, in the manner of `model`. */
export function fillSection(model: Source, style: Style, text: string, section: Section, value: PlainObject): Splice[] {
  const [pairs, ...tables] = printSections(model, style, section.path, value, true);
  const lines = [...(pairs ? [pairs] : []), ...tables].join(`\n${gapOf(model)}`);
  if (lines === '') return [];
  if (!section.header) return [insertAtEnd(text, lines)];
  return [insertBelow(text, section.end, (pairs ? '' : gapOf(model)) + lines)];
}

/** Writes `value` under headers: above the item that has its index, or else below the last section inside `after`. */
export function insertSections(source: Source, style: Style, path: KeyPath, value: unknown, after: KeyPath): Splice {
  const { text, sections } = source;
  const gap = gapOf(source);
  const lines = printSections(source, style, path, value).join(`\n${gap}`);
  const itemAt = typeof path.at(-1) === 'number' ? sections.findIndex((section) => startsWith(section.path, path)) : -1;
  const [previous, item] = [sections[itemAt - 1], sections[itemAt]];
  if (item) return insertAt(startOfHashComments(text, item.start, previous?.end), `${lines}\n${gap}`);

  const last = sections.findLast((section) => startsWith(section.path, after)) as Section;
  const next = sections[sections.indexOf(last) + 1];
  if (!next) return insertAtEnd(text, contentEnd(text) === 0 ? lines : gap + lines);
  // Comments right below the last pair stay with it.
  let end = last.end;
  const limit = startOfHashComments(text, next.start);
  while (nextLine(text, end) < limit && isComment(lineAt(text, nextLine(text, end)))) end = nextLine(text, end);
  return insertBelow(text, end, gap + lines);
}
