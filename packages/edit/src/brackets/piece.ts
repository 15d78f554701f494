// What belongs to an entry in brackets: its comma and its comments.
import { type CommentMark, commentsAbove, skipLineComments, skipTrivia } from '../text/comments.ts';
import { beginsLine, endsLine, skipBlanks } from '../text/lines.ts';
import type { Entry, Node, Piece } from '../tree.ts';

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
