// A line ends at LF, CRLF or a lone CR.
import { firstIndex } from './scanning.ts';

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

const endsLine = (text: string, index: number): boolean =>
  text[index] === '\n' || (text[index] === '\r' && text[index + 1] !== '\n');

/** It counts instead of splitting, because an array of a big file's lines may not fit in the heap. */
export function positionAt(text: string, offset: number): Position {
  let [line, lineStart] = [1, 0];
  for (let index = 0; index < offset; index++) if (endsLine(text, index)) [line, lineStart] = [line + 1, index + 1];
  return { line, column: offset - lineStart + 1 };
}

export function offsetAt(text: string, line = 1, column = 1): number {
  let lineStart = 0;
  for (let passed = 1; passed < line && lineStart < text.length; lineStart++) if (endsLine(text, lineStart)) passed++;
  return lineStart + column - 1;
}

/** The offset at which each line starts. */
export function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (const { index, 0: ending } of text.matchAll(/\r\n?|\n/g)) starts.push(index + ending.length);
  return starts;
}

/** As `positionAt`, for many offsets in one text. */
export function createLineIndex(text: string): (offset: number) => Position {
  const starts = lineStartsOf(text);
  return (offset) => {
    const line = firstIndex(starts, (start) => start > offset);
    return { line, column: offset - (starts[line - 1] as number) + 1 };
  };
}

export const splitLines = (text: string): string[] => text.split(/\r\n?|\n/);

/** `file:line:column`, as far as those are known. */
export function formatPlace(filePath: string | undefined, line?: number, column?: number): string {
  return [filePath, line, line && column].filter(Boolean).join(':');
}
