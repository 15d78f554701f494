// Replaces, adds and removes the entries of a collection in brackets.

import type { CommentMark, Entry, Node } from '../base/tree.ts';
import { Code, collectionOf, isFlat, kindOf } from '../base/values.ts';
import { commaAfter, commentsAbove, endOfTrailer, pieceInBrackets, skipLineComments } from '../text/comments.ts';
import { beginsLine, endsLine, indentAt, isOneLine, lineStart, skipBlanks, skipBlanksBack } from '../text/lines.ts';
import { insertAt, insertBelow, remove, removeLines, replace, type Splice } from '../text/splice.ts';
import { quoteAt } from '../text/style.ts';
import { printEntry, printValue, type Spot, type Style } from './print.ts';

/** A node to write in or over. */
export interface Target {
  text: string;
  style: Style;
  node: Node;
  /** The layout that its surroundings ask for. */
  layout?: Spot['layout'];
}

/** The layout that a collection asks of its members. */
export function layoutWithin(text: string, parent: Node): Spot['layout'] {
  return isOneLine(text, parent) ? 'one-line' : undefined;
}

/** The layout of an existing collection, for a value that takes its place or stands beside it. */
function layoutLike(text: string, model: Node | undefined, value: unknown): Spot['layout'] {
  if (!model?.entries.length || model.kind !== kindOf(value)) return undefined;
  return isOneLine(text, model) ? 'short' : 'lines';
}

export function replaceValue({ text, style, node, layout }: Target, value: unknown): Splice {
  if (value instanceof Code) return replace(node, printValue(value, style, { indent: indentAt(text, node.start) }));
  if (kindOf(value) === 'scalar') return replace(node, style.printScalar(value, quoteAt(text, node.start)));
  const indent = indentAt(text, node.entries.length > 0 && beginsLine(text, node.end - 1) ? node.end - 1 : node.start);
  const own = layoutLike(text, node, value);
  const label = text.slice(Math.max(lineStart(text, node.start), node.start - 200), node.start).trimStart();
  const chosen = own === 'lines' || layout !== 'one-line' ? (own ?? layout) : layout;
  return replace(node, printValue(value, style, { indent, layout: chosen }, label));
}

/** Adds a key after the last one, or an item at its index. `prefix` goes before the key. */
export function insertEntry(target: Target, key: string | number, value: unknown, prefix = ''): Splice[] {
  const { text, style, node } = target;
  const last = node.entries.at(-1);
  if (!last) return [insertFirst(target, key, value)];

  // The items of an array are alike. The values of an object need not be, so only a simple one follows a neighbour.
  const isModel = ({ value: other }: Entry): boolean => other.kind === kindOf(value) && other.entries.length > 0;
  const hasModel = kindOf(value) !== 'scalar' && (node.kind === 'array' || isFlat(value));
  const model = hasModel ? node.entries.findLast(isModel)?.value : undefined;
  const layout = layoutWithin(text, node) ?? layoutLike(text, model, value);
  const indent = indentAt(text, last.start);
  const print = (spot: Spot): string => prefix + printEntry(key, value, style, spot);
  if (typeof key === 'number' && key < node.entries.length) return [insertAbove(target, key, print, layout)];

  const comma = commaAfter(text, last, style.comment);
  const end = skipLineComments(text, comma === undefined ? last.end : comma + 1, style.comment);

  if (hasLeadingComma(text, last) && comma === undefined && endsLine(text, end)) {
    const lead = text.slice(lineStart(text, last.start), last.start);
    return [insertBelow(text, end, lead + print({ indent: lead.replace(',', ' '), layout }))];
  }
  if (startsOwnLine(text, last, style)) {
    const line = indent + print({ indent, layout });
    if (!endsLine(text, end)) return [insertAt(comma ?? end, `,\n${line}`)];
    if (comma !== undefined) return [insertBelow(text, end, `${line},`)];
    return [insertAt(last.end, ','), insertBelow(text, end, line)];
  }
  const entry = print({ indent, layout: layout === 'lines' ? layout : 'one-line' });
  return [insertAt(comma ?? (endsLine(text, end) ? last.end : end), style.comma() + entry)];
}

/** Adds an item above the one at `index` and its comments. */
function insertAbove(target: Target, index: number, print: (spot: Spot) => string, layout: Spot['layout']): Splice {
  const { text, style, node } = target;
  const [previous, entry] = [node.entries[index - 1], node.entries[index] as Entry];
  if (previous && hasLeadingComma(text, entry)) {
    const lead = text.slice(lineStart(text, entry.start), entry.start);
    const start = commentsAbove(text, previous.end, commaAfter(text, previous, style.comment) as number, style.comment);
    return insertAt(lineStart(text, start), `${lead}${print({ indent: lead.replace(',', ' '), layout })}\n`);
  }
  const { start } = pieceInBrackets(text, node, entry, style.comment);
  const indent = indentAt(text, entry.start);
  if (beginsLine(text, start)) return insertAt(lineStart(text, start), `${indent}${print({ indent, layout })},\n`);
  return insertAt(start, print({ indent, layout: layout === 'lines' ? layout : 'one-line' }) + style.comma());
}

function hasLeadingComma(text: string, entry: Entry): boolean {
  const before = skipBlanksBack(text, entry.start) - 1;
  return text.charAt(before) === ',' && beginsLine(text, before);
}

/** Also true behind a comment that starts the line. */
function startsOwnLine(text: string, entry: Entry, style: Style): boolean {
  const afterComments = skipLineComments(text, lineStart(text, entry.start), style.comment);
  return skipBlanks(text, afterComments) === entry.start;
}

function insertFirst(target: Target, key: string | number, value: unknown): Splice {
  const { text, style, node } = target;
  const close = node.end - 1;
  if (beginsLine(text, close)) {
    const indent = indentAt(text, close) + style.indent();
    const comma = style.lastComma() ? ',' : '';
    return insertAt(lineStart(text, close), `${indent}${printEntry(key, value, style, { indent })}${comma}\n`);
  }
  const end = skipBlanksBack(text, close);
  if (end === node.start + 1) return replaceValue(target, collectionOf(key, value));
  return insertAt(end, ` ${printEntry(key, value, style, { indent: '', layout: 'one-line' })}`);
}

/** Removes an entry and one comma. A comment goes too only if it ends a line that the entry has to itself. */
export function removeEntry(text: string, node: Node, entry: Entry, comment: CommentMark): Splice[] {
  const splices = cut(text, node, entry, comment);
  if (node.entries.length > 1) return splices;
  const gaps = [{ end: node.start + 1 }, ...splices.toSorted((left, right) => left.start - right.start)];
  const kept = gaps.map(({ end }, index) =>
    text.slice(end, (gaps[index + 1] as Splice | undefined)?.start ?? node.end - 1),
  );
  return kept.join('').trim() === '' ? [remove(node.start + 1, node.end - 1)] : splices;
}

function cut(text: string, node: Node, entry: Entry, comment: CommentMark): Splice[] {
  const index = node.entries.indexOf(entry);
  const previous = node.entries[index - 1];
  const next = node.entries[index + 1];
  const commaBefore = previous && commaAfter(text, previous, comment);
  const ownComma = commaAfter(text, entry, comment);
  const isBlank = (start: number, end: number): boolean => text.slice(start, end).trim() === '';
  const removeComma = (offset: number | undefined): Splice[] =>
    offset === undefined ? [] : [remove(offset, offset + 1)];

  const end = endOfTrailer(text, entry, comment);
  const endsWithComma = ownComma !== undefined && ownComma < end;
  const followsComma = commaBefore !== undefined && isBlank(commaBefore + 1, entry.start);

  if (endsLine(text, end)) {
    if (beginsLine(text, entry.start)) {
      const lines = removeLines(text, { start: entry.start, end });
      return endsWithComma ? [lines] : [lines, ...removeComma(ownComma ?? commaBefore)];
    }
    if (followsComma && beginsLine(text, commaBefore) && !endsWithComma) {
      return [removeLines(text, { start: commaBefore, end })];
    }
  }

  const reachesNext = next && ownComma !== undefined && text.slice(entry.end, next.start).trim() === ',';
  if (reachesNext && (!previous || isOneLine(text, { start: entry.end, end: next.start }))) {
    return [remove(entry.start, next.start)];
  }
  if (followsComma && !beginsLine(text, commaBefore)) return [remove(skipBlanksBack(text, commaBefore), entry.end)];
  const start = beginsLine(text, entry.start) ? entry.start : skipBlanksBack(text, entry.start);
  return [remove(start, entry.end), ...removeComma(ownComma ?? commaBefore)];
}
