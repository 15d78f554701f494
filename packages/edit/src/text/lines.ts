import type { Text } from './text.ts';

const isBreak = (character: string): boolean => character === '\n' || character === '\r';

/** Beyond this distance, as in a minified file, a search is quicker than a look at each character. */
const NEAR = 100;

export function lineStart(text: Text, offset: number): number {
  for (let start = offset; start > offset - NEAR; start--)
    if (start <= 0 || isBreak(text.charAt(start - 1))) return start;
  return Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
}

/** Where the line's content ends, before its line break. */
export function lineEnd(text: Text, offset: number): number {
  for (let end = offset; end < offset + NEAR; end++) if (end >= text.length || isBreak(text.charAt(end))) return end;
  return Math.min(
    text.length,
    ...['\n', '\r'].map((ending) => text.indexOf(ending, offset)).filter((end) => end !== -1),
  );
}

/** The start of the following line, or the end of the text. */
export function nextLine(text: Text, offset: number): number {
  const end = lineEnd(text, offset);
  return Math.min(text.length, end + (text.slice(end, end + 2) === '\r\n' ? 2 : 1));
}

/** Where the content of the line above ends. The first line has none above it, and gives 0. */
export function previousLineEnd(text: Text, offset: number): number {
  const start = lineStart(text, offset);
  return Math.max(0, start - (start > 1 && text.slice(start - 2, start) === '\r\n' ? 2 : 1));
}

export function lineAt(text: Text, offset: number): string {
  return text.slice(lineStart(text, offset), lineEnd(text, offset));
}

export function indentAt(text: Text, offset: number): string {
  const start = lineStart(text, offset);
  return text.slice(start, skipBlanks(text, start));
}

export function columnOf(text: Text, offset: number): number {
  return offset - lineStart(text, offset);
}

export function skipBlanks(text: Text, offset: number): number {
  let end = offset;
  while (text.charAt(end) === ' ' || text.charAt(end) === '\t') end++;
  return end;
}

export function skipBlanksBack(text: Text, offset: number): number {
  let start = offset;
  while (text.charAt(start - 1) === ' ' || text.charAt(start - 1) === '\t') start--;
  return start;
}

export function beginsLine(text: Text, offset: number): boolean {
  const start = skipBlanksBack(text, offset);
  return start === 0 || isBreak(text.charAt(start - 1));
}

export function endsLine(text: Text, offset: number): boolean {
  const end = skipBlanks(text, offset);
  return end === text.length || isBreak(text.charAt(end));
}

export function isOneLine(text: Text, { start, end }: { start: number; end: number }): boolean {
  return end - start < NEAR ? !/[\r\n]/.test(text.slice(start, end)) : lineEnd(text, start) >= end;
}

/** Where the white space at the end of a text starts. */
export function contentEnd(text: Text): number {
  let end = text.length;
  while (/\s/.test(text.charAt(end - 1))) end--;
  return end;
}
