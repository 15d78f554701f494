import type { Range } from '../tree.ts';
import { contentEnd, lineEnd, lineStart, nextLine, previousLineEnd } from './lines.ts';
import type { Text } from './text.ts';

/** Puts `text` in the place of a range. Its lines are joined by "\n", whatever the file uses. */
export interface Splice extends Range {
  text: string;
}

export const insertAt = (offset: number, text: string): Splice => ({ start: offset, end: offset, text });

export const replace = ({ start, end }: Range, text: string): Splice => ({ start, end, text });

export const remove = (start: number, end: number): Splice => ({ start, end, text: '' });

/** Adds lines below the one at `offset`. A text that ends without a line break still does. */
export function insertBelow(text: Text, offset: number, lines: string): Splice {
  if (lineEnd(text, offset) === text.length) return insertAt(text.length, `\n${lines}`);
  return insertAt(nextLine(text, offset), `${lines}\n`);
}

/** Adds lines below the last one that is not blank. */
export function insertAtEnd(text: Text, lines: string): Splice {
  const end = contentEnd(text);
  return end === 0 ? insertAt(0, `${lines}\n`) : insertBelow(text, end, lines);
}

/** Removes every line that the range touches: the reverse of `insertBelow`. */
export function removeLines(text: Text, { start, end }: Range): Splice {
  if (lineEnd(text, end) === text.length) return remove(previousLineEnd(text, start), text.length);
  return remove(lineStart(text, start), nextLine(text, end));
}
