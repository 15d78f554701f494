// Carries the text of an entry, and its comments, to another place.

import { splitLines } from '@proloader/common/positions';
import { endOfMatch, matchAt } from '@proloader/common/scanning';
import type { CommentMark, Entry, Piece, Range } from '../base/tree.ts';
import { commentsIn } from './comments.ts';
import { beginsLine, contentEnd, indentAt, lineEnd, lineStart } from './lines.ts';
import { applySplices, insertAt, remove, replace, type Splice } from './splice.ts';

interface Clip {
  text: string;
  piece: Piece;
  commentMark: CommentMark;
  isReindented: boolean;
}

const ASSIGNMENT = /\s*[:=]?\s*/y;
const END_OF_ENTRY_LINE = /[ \t]*,?(?=[ \t]*(?:[\r\n]|$))/y;

/** Gives an entry another key. */
export function rekey({ start, keyEnd, methodName }: Entry, key: string): Splice {
  if (methodName) return replace(methodName, key);
  return keyEnd === undefined ? insertAt(start, `${key}: `) : replace({ start, end: keyEnd }, key);
}

/** The keys and scalars of an entry. The header of a `|` scalar may have a comment, and is left out. */
function contentOf(text: string, { start, keyEnd = start, value }: Entry): Range[] {
  const key = { start, end: keyEnd };
  if (value.kind !== 'scalar') return [key, ...value.entries.flatMap((entry) => contentOf(text, entry))];
  const hasHeader = /[|>]/.test(text.charAt(value.start));
  return [key, hasHeader ? { start: lineEnd(text, value.start), end: value.end } : value];
}

/** An entry of JSON or of code is always pasted whole, so the comments inside it are not sought. */
function commentsOf(text: string, piece: Piece, mark: CommentMark, looksInside = mark === '#'): Range[] {
  const content = looksInside ? contentOf(text, piece.entry) : [piece.entry];
  return [{ end: piece.start }, ...content].flatMap(({ end }, index) =>
    commentsIn(text, { start: end, end: content[index]?.start ?? piece.end }, mark),
  );
}

/** Where the white space before an offset starts. */
const spaceBefore = (text: string, offset: number): number => contentEnd(text.slice(0, offset));

const cutComment = (text: string, { start, end }: Range): Splice => remove(spaceBefore(text, start), end);

export function cutComments(text: string, pieces: Piece[], mark: CommentMark): Splice[] {
  return pieces.flatMap((piece) => {
    const { start, entry } = piece;
    const hasLinesAbove = beginsLine(text, start) && beginsLine(text, entry.start);
    const later = commentsOf(text, piece, mark).filter((comment) => comment.start > entry.start);
    return [
      hasLinesAbove ? remove(lineStart(text, start), lineStart(text, entry.start)) : remove(start, entry.start),
      ...later.map((comment) => cutComment(text, comment)),
    ];
  });
}

/** The indentation for what starts at `offset`. The dash of an item of YAML is part of it. */
const marginAt = (text: string, offset: number): string =>
  (/^[\s-]*/.exec(text.slice(lineStart(text, offset), offset)) as RegExpExecArray)[0].replaceAll('-', ' ');

/** Moves all lines but the first from one margin to another. */
function reindent(source: string, from: string, to: string): string {
  const [first, ...rest] = splitLines(source);
  const shift = (line: string): string => (line !== '' && line.startsWith(from) ? to + line.slice(from.length) : line);
  return [first, ...rest.map(shift)].join('\n');
}

function aboveLine(text: string, comments: Range[], staged: string, target: Entry): Splice {
  const indent = indentAt(staged, target.start);
  const lines = comments.map(
    ({ start, end }) => indent + reindent(text.slice(start, end), indentAt(text, start), indent),
  );
  return insertAt(lineStart(staged, target.start), lines.map((line) => `${line}\n`).join(''));
}

/** For a value of YAML or TOML that has been printed anew: all its comments go above it. */
export function pasteComments(text: string, pieces: Piece[], staged: string, target: Entry): Splice {
  const comments = pieces.flatMap((piece) => commentsOf(text, piece, '#'));
  return aboveLine(text, comments, staged, target);
}

/** Puts the comments in and after an entry above it, where they outlast its removal. */
export function hoistComments(text: string, pieces: Piece[], mark: CommentMark): Splice[] {
  return pieces.flatMap((piece) => {
    const later = commentsOf(text, piece, mark, true).filter(({ start }) => start > piece.entry.start);
    return [aboveLine(text, later, text, piece.entry), ...later.map((comment) => cutComment(text, comment))];
  });
}

/** Writes a clip over `target`, which is a placeholder in the text `staged`, and keeps the target's key. */
export function paste({ text, piece, commentMark, isReindented }: Clip, staged: string, target: Entry): Splice[] {
  const { entry } = piece;
  const isItem = target.keyEnd === undefined;
  const start = isItem && entry.keyEnd !== undefined ? endOfMatch(ASSIGNMENT, text, entry.keyEnd) : entry.start;
  const newKey = isItem ? [] : [rekey(entry, staged.slice(target.start, target.keyEnd))];
  const source = applySplices(text.slice(0, entry.end), newKey, '\n').slice(start);
  const place = { start: isItem ? target.value.start : target.start, end: target.end };
  const [from, to] = isReindented ? [marginAt(text, start), marginAt(staged, place.start)] : ['', ''];

  const above = commentsIn(text, { start: piece.start, end: entry.start }, commentMark);
  const after = commentsIn(text, { start: entry.end, end: piece.end }, commentMark);
  const ending = matchAt(END_OF_ENTRY_LINE, staged, target.end);
  const trailer = after.map((comment) => text.slice(spaceBefore(text, comment.start), comment.end)).join('');
  return [
    aboveLine(text, ending ? above : [...above, ...after], staged, target),
    replace(place, reindent(source, from, to)),
    ...(ending ? [insertAt(target.end + ending[0].length, reindent(trailer, from, to))] : []),
  ];
}
