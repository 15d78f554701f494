// Steps in collections that are laid out by indentation.

import type { Entry, Piece } from '../../base/tree.ts';
import { collectionOf, kindOf } from '../../base/values.ts';
import { skipLineComments, startOfHashComments } from '../../text/comments.ts';
import {
  beginsLine,
  columnOf,
  contentEnd,
  endsLine,
  indentAt,
  isOneLine,
  lineAt,
  lineEnd,
  lineStart,
  nextLine,
  skipBlanks,
  skipBlanksBack,
} from '../../text/lines.ts';
import { insertAt, insertAtEnd, insertBelow, remove, removeLines, replace, type Splice } from '../../text/splice.ts';
import type { YamlNode } from './parser.ts';
import { type BlockPrinter, type BlockStyle, printAfterMark, printBlock } from './print.ts';

/** Whether a line with this indentation ends a `|` scalar of a collection at `column`. */
const endsText = (indent: string, column: number): boolean => indent.length <= column && !indent.includes('\t');

/** A printer for text that will end on the line of `end`, in a collection at `column`. */
export function printerAt(text: string, style: BlockStyle, end: number, column: number): BlockPrinter {
  let next = nextLine(text, end);
  while (next < text.length && lineEnd(text, next) === next) next = nextLine(text, next);
  // Parsers disagree on whether a literal that ends the file without a line break has one.
  const endsFile = text.length > 0 && lineEnd(text, end) === text.length;
  return { ...style, allowsText: !endsFile && endsText(text.slice(next, skipBlanks(text, next)), column) };
}

/** Comments that are indented deeper than an entry belong to it, also those below it. */
export function pieceInBlock(text: string, node: YamlNode, entry: Entry<YamlNode>): Piece {
  const column = columnOf(text, node.start);
  const previous = node.entries[node.entries.indexOf(entry) - 1];
  let start = beginsLine(text, entry.start) ? startOfHashComments(text, entry.start, previous?.end) : entry.start;
  while (previous && indentAt(text, start).length > column) start = nextLine(text, start);
  let end = skipLineComments(text, entry.end, '#');
  for (let next = nextLine(text, end); next < text.length; next = nextLine(text, next)) {
    const line = lineAt(text, next).trim();
    if (line === '') continue;
    if (!line.startsWith('#') || indentAt(text, next).length <= column) break;
    end = lineEnd(text, next);
  }
  return { entry, start: skipBlanks(text, start), end };
}

/** Adds a key after the last one, or an item above the one that has its index and that item's comments. */
export function insertInBlock(
  text: string,
  style: BlockStyle,
  node: YamlNode,
  key: string | number,
  value: unknown,
): Splice {
  const column = columnOf(text, node.start);
  const margin = ' '.repeat(column);
  const print = (printer: BlockPrinter): string => printBlock(collectionOf(key, value), column, printer);
  const next = typeof key === 'number' ? node.entries[key] : undefined;
  const { start, end } = pieceInBlock(text, node, next ?? (node.entries.at(-1) as Entry<YamlNode>));
  if (!next) return insertBelow(text, end, margin + print(printerAt(text, style, end, column)));
  // The first item of a nested array shares its line with the outer dash.
  if (!beginsLine(text, start)) return insertAt(start, `${print({ ...style, allowsText: true })}\n${margin}`);
  const allowsText = endsText(indentAt(text, start), column);
  return insertAt(lineStart(text, start), `${margin}${print({ ...style, allowsText })}\n`);
}

/** Writes all that follows an entry's colon or dash anew. A comment on that line stays there. */
export function replaceInBlock(
  text: string,
  style: BlockStyle,
  parent: YamlNode,
  old: YamlNode,
  value: unknown,
): Splice[] {
  const column = columnOf(text, parent.start);
  const markEnd = old.markEnd as number;
  const printer = printerAt(text, style, old.end, column);
  if (old.form === 'block' && old.kind === kindOf(value)) {
    // The value keeps its layout, whatever the rest of the file does.
    printer.prefersFlow = () => false;
  }
  const { head, body } = printAfterMark(value, parent.kind, column, printer);

  const startsOnMarkLine = isOneLine(text, { start: markEnd, end: old.start });
  const hasHeadOnMarkLine = old.headEnd !== undefined && isOneLine(text, { start: markEnd, end: old.headEnd });
  let headEnd = hasHeadOnMarkLine ? (old.headEnd as number) : markEnd;
  if (startsOnMarkLine && old.form !== 'text') headEnd = old.end;
  if (old.form === 'empty' && endsLine(text, headEnd)) headEnd = lineEnd(text, headEnd);
  return [
    replace({ start: markEnd, end: headEnd }, head),
    replace({ start: lineEnd(text, headEnd), end: lineEnd(text, old.end) }, body),
  ];
}

export function removeFromBlock(text: string, node: YamlNode, entry: Entry<YamlNode>): Splice[] {
  const next = node.entries[node.entries.indexOf(entry) + 1];
  const end = skipLineComments(text, entry.end, '#');
  if (node.entries.length === 1) return emptyBlock(text, node, end);
  if (beginsLine(text, entry.start) || !next) return [removeLines(text, entry)];
  // The first entry shares its line with a dash, which the next one takes over unless a comment is in between.
  if (text.slice(end, next.start).trim() === '') return [remove(entry.start, next.start)];
  return [remove(skipBlanksBack(text, entry.start), end)];
}

/** Indentation cannot express an empty collection: with nothing in its place, the value would be null. */
function emptyBlock(text: string, node: YamlNode, end: number): Splice[] {
  const brackets = node.kind === 'array' ? '[]' : '{}';
  const endsDocument = (): boolean => end >= contentEnd(text) || /^(---|\.\.\.)/m.test(text.slice(end));
  if (!beginsLine(text, node.start) || (node.isRoot && endsDocument()))
    return [replace({ start: node.start, end }, brackets)];
  // Below the comments, because an rc file that starts with a brace is JSON, where "#" is an error.
  if (node.isRoot) return [removeLines(text, node), insertAtEnd(text, brackets)];
  return [insertAt(node.headEnd ?? (node.markEnd as number), ` ${brackets}`), removeLines(text, node)];
}
