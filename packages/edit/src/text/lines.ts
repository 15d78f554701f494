import { endOfMatch } from '@proloader/common/scanning';

const REST_OF_LINE = /[^\r\n]*/y;

const isBreak = (character: string): boolean => character === '\n' || character === '\r';

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isBreak(text.charAt(start - 1))) start--;
  return start;
}

/** Where the line's content ends, before its line break. */
export const lineEnd = (text: string, offset: number): number => endOfMatch(REST_OF_LINE, text, offset);

/** The start of the following line, or the end of the text. */
export function nextLine(text: string, offset: number): number {
  const end = lineEnd(text, offset);
  return Math.min(text.length, end + (text.slice(end, end + 2) === '\r\n' ? 2 : 1));
}

/** Where the content of the line above ends. The first line has none above it, and gives 0. */
export function previousLineEnd(text: string, offset: number): number {
  const start = lineStart(text, offset);
  return Math.max(0, start - (start > 1 && text.slice(start - 2, start) === '\r\n' ? 2 : 1));
}

export function lineAt(text: string, offset: number): string {
  return text.slice(lineStart(text, offset), lineEnd(text, offset));
}

export function indentAt(text: string, offset: number): string {
  const start = lineStart(text, offset);
  return text.slice(start, skipBlanks(text, start));
}

export function columnOf(text: string, offset: number): number {
  return offset - lineStart(text, offset);
}

export function skipBlanks(text: string, offset: number): number {
  let end = offset;
  while (text.charAt(end) === ' ' || text.charAt(end) === '\t') end++;
  return end;
}

export function skipBlanksBack(text: string, offset: number): number {
  let start = offset;
  while (text.charAt(start - 1) === ' ' || text.charAt(start - 1) === '\t') start--;
  return start;
}

export function beginsLine(text: string, offset: number): boolean {
  const start = skipBlanksBack(text, offset);
  return start === 0 || isBreak(text.charAt(start - 1));
}

export function endsLine(text: string, offset: number): boolean {
  const end = skipBlanks(text, offset);
  return end === text.length || isBreak(text.charAt(end));
}

export function isOneLine(text: string, { start, end }: { start: number; end: number }): boolean {
  return !/[\r\n]/.test(text.slice(start, end));
}

/** Where the white space at the end of a text starts. */
export const contentEnd = (text: string): number => text.trimEnd().length;
