// Finds comments, and tells which of them belong to an entry.

import { splitLines } from '@proloader/common/positions';
import { endOfMatch, matchAt } from '@proloader/common/scanning';
import type { CommentMark, Entry, Node, Piece, Range } from '../base/tree.ts';
import { beginsLine, endsLine, lineAt, lineStart, previousLineEnd, skipBlanks } from './lines.ts';

const COMMENT = { '#': /#[^\r\n]*/y, '/': /\/\/.*|\/\*[\s\S]*?\*\//y };
// YAML and TOML take other Unicode spaces for content.
const TRIVIA = { '#': /[ \t\r\n]*(?:#[^\r\n]*[ \t\r\n]*)*/y, '/': /\s*(?:(?:\/\/.*|\/\*[\s\S]*?\*\/)\s*)*/y };

function commentEnd(text: string, offset: number, mark: CommentMark): number | undefined {
  const comment = text.charAt(offset) === mark ? matchAt(COMMENT[mark], text, offset) : null;
  return comment ? offset + comment[0].length : undefined;
}

/** The comments in a range that holds no key and no value. */
export function commentsIn(text: string, range: Range, mark: CommentMark): Range[] {
  const comments: Range[] = [];
  for (let start = range.start; start < range.end; ) {
    const end = commentEnd(text, start, mark);
    if (end) comments.push({ start, end });
    start = end ?? start + 1;
  }
  return comments;
}

/** The first offset from `offset` on that is neither white space nor in a comment. */
export function skipTrivia(text: string, offset: number, mark: CommentMark): number {
  return endOfMatch(TRIVIA[mark], text, offset);
}

/** The end of the comments that start on the line of `offset` and follow it directly, or else `offset`. */
export function skipLineComments(text: string, offset: number, mark: CommentMark): number {
  for (let end = offset; ; ) {
    const next = commentEnd(text, skipBlanks(text, end), mark);
    if (next === undefined) return end;
    end = next;
  }
}

/** Where the comments start that describe what stands at `end`. A blank line sets a comment apart. */
export function commentsAbove(text: string, gapStart: number, end: number, mark: CommentMark): number {
  // Comments that end the line of the previous item are about that item.
  const trailing = skipLineComments(text, gapStart, mark);
  let start: number | undefined;
  for (let offset = endsLine(text, trailing) ? trailing : gapStart; offset < end; ) {
    const gap = text.slice(offset, end).search(/\S|$/);
    if (start === undefined || splitLines(text.slice(offset, offset + gap)).length > 2) start = offset + gap;
    offset = Math.max(offset + gap + 1, skipLineComments(text, offset + gap, mark));
  }
  return start ?? end;
}

/** Not a shebang or the name of a schema, which are for the whole file. */
const ORDINARY_HASH_COMMENT = /^\s*#(?![:!]|\s*yaml-language-server:)/;

/** The start of the `#` lines right above the line of `offset`, which describe it. They start at or after `floor`. */
export function startOfHashComments(text: string, offset: number, floor = 0): number {
  for (let start = lineStart(text, offset); ; ) {
    const above = lineStart(text, previousLineEnd(text, start));
    if (start === 0 || above < floor || !ORDINARY_HASH_COMMENT.test(lineAt(text, above))) return start;
    start = above;
  }
}

export function commaAfter(text: string, entry: Entry, mark: CommentMark): number | undefined {
  const offset = skipTrivia(text, entry.end, mark);
  return text.charAt(offset) === ',' ? offset : undefined;
}

/** The end of the comma and the comments that follow an entry on its line. */
export function endOfTrailer(text: string, entry: Entry, mark: CommentMark): number {
  const end = skipLineComments(text, entry.end, mark);
  const comma = skipBlanks(text, end);
  return text.charAt(comma) === ',' ? skipLineComments(text, comma + 1, mark) : end;
}

/** The comments after an entry are its own only if no other entry shares the line. */
export function pieceInBrackets(text: string, parent: Node, entry: Entry, mark: CommentMark): Piece {
  const previous = parent.entries[parent.entries.indexOf(entry) - 1];
  const opener = previous ? (commaAfter(text, previous, mark) as number) : parent.start;
  const start = commentsAbove(text, opener + 1, entry.start, mark);
  const end = endOfTrailer(text, entry, mark);
  const hasOwnLine = (beginsLine(text, start) || beginsLine(text, opener)) && endsLine(text, end);
  return { entry, start, end: hasOwnLine ? end : entry.end };
}
