// Writing and removing whole `[tables]`.

import { startsWith } from '@proloader/common/key-paths';
import { isPlainObject, type PlainObject } from '@proloader/common/values';
import { printEntry } from '../../brackets/print.ts';
import type { Style } from '../../brackets/style.ts';
import { startOfHashComments } from '../../text/comments.ts';
import { commonest } from '../../text/detect-style.ts';
import { contentEnd, indentAt, lineAt, lineEnd, lineStart, nextLine, previousLineEnd } from '../../text/lines.ts';
import { insertAt, insertAtEnd, insertBelow, removeLines, type Splice } from '../../text/splice.ts';
import type { Text } from '../../text/text.ts';
import type { Range } from '../../tree.ts';
import type { KeyPath } from '../../types.ts';
import type { Outline, Section } from './outline.ts';

export interface Source {
  text: Text;
  sections: Outline;
}

/** Enough sections to show how the file lays them out. */
const SAMPLE = 50;

const isComment = (line: string): boolean => line.trimStart().startsWith('#');
const isBlank = (line: string): boolean => line.trim() === '';

/** Whether a value can be written under headers. */
export function fitsHeaders(value: unknown): value is PlainObject | PlainObject[] {
  return isPlainObject(value) || (Array.isArray(value) && value.length > 0 && value.every(isPlainObject));
}

function hasBlankAbove(text: Text, offset: number): boolean {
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

/** Writes `value` under headers: above the item that has its index, or else below the last section inside `after`. */
export function insertSections(source: Source, style: Style, path: KeyPath, value: unknown, after: KeyPath): Splice {
  const { text, sections } = source;
  const headed = sections.slice(1);
  const spacing = headed
    .slice(0, SAMPLE)
    .map(({ start }) => startOfHashComments(text, start))
    .filter((start) => start > 0);
  const gap = (commonest(spacing.map((start) => hasBlankAbove(text, start))) ?? true) ? '\n' : '';
  const inner = pairIndent(source);

  const print = (table: unknown, keys: KeyPath): string[] => {
    if (Array.isArray(table)) return table.flatMap((item, index) => print(item, [...keys, index]));
    const members = Object.entries(table as PlainObject);
    // A header after the pairs is the only place for a table, so one that comes earlier is written in braces.
    const pairCount = members.findLastIndex(([, member]) => !fitsHeaders(member)) + 1;
    const below = members.slice(pairCount).flatMap(([key, member]) => print(member, [...keys, key]));
    const isItem = typeof keys.at(-1) === 'number';
    if (pairCount === 0 && below.length > 0 && !isItem) return below;

    const depth = depthOf(keys);
    const peer = headed.findLast((section) => depthOf(section.path) === depth);
    const outer = peer ? indentAt(text, peer.start) : '';
    const indent = outer + inner;
    const name = namesOf(keys).map(style.printKey).join('.');
    const pairs = members
      .slice(0, pairCount)
      .map(([key, member]) => indent + printEntry(key, member, style, { indent }));
    return [[outer + (isItem ? `[[${name}]]` : `[${name}]`), ...pairs].join('\n'), ...below];
  };

  const lines = print(value, path).join(`\n${gap}`);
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

const depthOf = (path: KeyPath): number =>
  path.reduce((depth: number, key) => depth + Number(typeof key === 'string'), 0);

const namesOf = (path: KeyPath): string[] => path.filter((key) => typeof key === 'string');

/** Removes the lines of a range, and the blank line that set them apart. */
export function removeParagraph(text: Text, { start, end }: Range, side: 'above' | 'below' | 'neither'): Splice {
  if (side === 'above' && hasBlankAbove(text, start))
    return removeLines(text, { start: previousLineEnd(text, start), end });
  const below = nextLine(text, end);
  const takesBelow =
    (side === 'below' || (side === 'above' && lineStart(text, start) === 0)) && below < contentEnd(text);
  return removeLines(text, { start, end: takesBelow && isBlank(lineAt(text, below)) ? below : lineEnd(text, end) });
}
