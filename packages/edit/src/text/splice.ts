import { detectNewline } from '@proloader/detect-indent';
import type { Range } from '../tree.ts';
import { lineEnd, lineStart, nextLine, previousLineEnd } from './lines.ts';

/** Puts `text` in the place of a range. Its lines are joined by "\n", whatever the file uses. */
export interface Splice extends Range {
  text: string;
}

/** The ranges must not overlap. Insertions at the same place keep their order. */
export function splice(text: string, splices: Splice[]): string {
  const newline = detectNewline(text) ?? '\n';
  let result = '';
  let copied = 0;
  for (const next of splices.toSorted((left, right) => left.start - right.start)) {
    result += text.slice(copied, next.start) + next.text.replaceAll('\n', newline);
    copied = next.end;
  }
  return result + text.slice(copied);
}

/** A removal can take a text's only line break, after which `splice` no longer sees that it used CRLF. */
export function keepLineEnds(original: string, edited: string): string {
  const bareFeed = /(?<!\r)\n/g;
  return original.includes('\r\n') && original.search(bareFeed) === -1 ? edited.replace(bareFeed, '\r\n') : edited;
}

export const insertAt = (offset: number, text: string): Splice => ({ start: offset, end: offset, text });

export const replace = ({ start, end }: Range, text: string): Splice => ({ start, end, text });

export const remove = (start: number, end: number): Splice => ({ start, end, text: '' });

/** Adds lines below the one at `offset`. A text that ends without a line break still does. */
export function insertBelow(text: string, offset: number, lines: string): Splice {
  if (lineEnd(text, offset) === text.length) return insertAt(text.length, `\n${lines}`);
  return insertAt(nextLine(text, offset), `${lines}\n`);
}

/** Adds lines below the last one that is not blank. */
export function insertAtEnd(text: string, lines: string): Splice {
  const end = text.trimEnd().length;
  return end === 0 ? insertAt(0, `${lines}\n`) : insertBelow(text, end, lines);
}

/** Removes every line that the range touches: the reverse of `insertBelow`. */
export function removeLines(text: string, { start, end }: Range): Splice {
  if (lineEnd(text, end) === text.length) return remove(previousLineEnd(text, start), text.length);
  return remove(lineStart(text, start), nextLine(text, end));
}
