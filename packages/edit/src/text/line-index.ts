import { firstIndex } from '../first-index.ts';
import type { Position } from '../types.ts';

/** Returns a function that gives the line and column of an offset without reading the text again. */
export function createLineIndex(text: string): (offset: number) => Position {
  const starts = [0];
  for (const { index, 0: ending } of text.matchAll(/\r\n?|\n/g)) starts.push(index + ending.length);
  return (offset) => {
    const line = firstIndex(starts, (start) => start > offset);
    return { line, column: offset - (starts[line - 1] as number) + 1 };
  };
}
