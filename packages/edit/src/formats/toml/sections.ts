// Writing and removing whole `[tables]`.

import { startsWith } from '@proloader/common/key-paths';
import { isPlainObject, type PlainObject } from '@proloader/common/values';
import { printEntry } from '../../brackets/print.ts';
import type { Style } from '../../brackets/style.ts';
import { startOfHashComments } from '../../text/comments.ts';
import { commonest } from '../../text/detect-style.ts';
import { contentEnd, indentAt, lineAt, lineEnd, lineStart, nextLine, previousLineEnd } from '../../text/lines.ts';
import { insertAt, insertAtEnd, insertBelow, removeLines, type Splice } from '../../text/splice.ts';
import type { Range } from '../../tree.ts';
import type { KeyPath } from '../../types.ts';
import { namesOf, type Section, type Source } from './outline.ts';
import { spellKeys } from './style.ts';

/** Enough sections to show how the file lays them out. */
const SAMPLE = 50;

const isComment = (line: string): boolean => line.trimStart().startsWith('#');
const isBlank = (line: string): boolean => line.trim() === '';

/** Whether a value can be written under headers. */
export function fitsHeaders(value: unknown): value is PlainObject | PlainObject[] {
  return isPlainObject(value) || (Array.isArray(value) && value.length > 0 && value.every(isPlainObject));
}

function hasBlankAbove(text: string, offset: number): boolean {
  return lineStart(text, offset) > 0 && isBlank(lineAt(text, previousLineEnd(text, offset)));
}

/** How much deeper than their header the pairs of this file stand. */
export function pairIndent({ text, sections }: Source): string {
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

/** Removes the lines of a range, and the blank line that set them apart. */
export function removeParagraph(text: string, { start, end }: Range, side: 'above' | 'below' | 'neither'): Splice {
  if (side === 'above' && hasBlankAbove(text, start))
    return removeLines(text, { start: previousLineEnd(text, start), end });
  const below = nextLine(text, end);
  const takesBelow =
    (side === 'below' || (side === 'above' && lineStart(text, start) === 0)) && below < contentEnd(text);
  return removeLines(text, { start, end: takesBelow && isBlank(lineAt(text, below)) ? below : lineEnd(text, end) });
}
