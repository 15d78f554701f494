import type { Range } from '../base/tree.ts';
import { contentEnd, lineEnd, lineStart, nextLine, previousLineEnd } from './lines.ts';

/** Puts `text` in the place of a range. Its lines are joined by "\n", whatever the file uses. */
export interface Splice extends Range {
  text: string;
}

export const insertAt = (offset: number, text: string): Splice => ({ start: offset, end: offset, text });

export const replace = ({ start, end }: Range, text: string): Splice => ({ start, end, text });

export const remove = (start: number, end: number): Splice => ({ start, end, text: '' });

/** The ranges must not overlap. Insertions at the same place keep their order. */
export function applySplices(text: string, splices: Splice[], newline: string): string {
  let [result, done] = ['', 0];
  for (const splice of splices.toSorted((left, right) => left.start - right.start)) {
    result += text.slice(done, splice.start) + splice.text.replaceAll('\n', newline);
    done = splice.end;
  }
  return result + text.slice(done);
}

/** Adds lines below the one at `offset`. A text that ends without a line break still does. */
export function insertBelow(text: string, offset: number, lines: string): Splice {
  if (lineEnd(text, offset) === text.length) return insertAt(text.length, `\n${lines}`);
  return insertAt(nextLine(text, offset), `${lines}\n`);
}

/** Adds lines below the last one that is not blank. */
export function insertAtEnd(text: string, lines: string): Splice {
  const end = contentEnd(text);
  return end === 0 ? insertAt(0, `${lines}\n`) : insertBelow(text, end, lines);
}

/** Removes every line that the range touches: the reverse of `insertBelow`. */
export function removeLines(text: string, { start, end }: Range): Splice {
  if (lineEnd(text, end) === text.length) return remove(previousLineEnd(text, start), text.length);
  return remove(lineStart(text, start), nextLine(text, end));
}
