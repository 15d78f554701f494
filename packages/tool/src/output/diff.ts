import { withoutControls } from './controls.ts';
import { paint } from './terminal.ts';

const CONTEXT_LINES = 3;

/** Each with its line ending. */
const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];

function mark(sign: ' ' | '-' | '+', lines: string[]): string[] {
  return lines.flatMap((line) => {
    // In a pipe, CRLF stays, so that the diff applies as a patch.
    const text =
      sign +
      withoutControls(line.replace(/[\r\n]+$/, '')) +
      (line.endsWith('\r\n') && !process.stdout.isTTY ? '\r' : '');
    const painted = sign === ' ' ? text : paint(sign === '-' ? 'red' : 'green', text);
    return /[\r\n]$/.test(line) ? [painted] : [painted, '\\ No newline at end of file'];
  });
}

/** A unified diff. One edit changes one stretch of a file, so one hunk is enough. */
export function formatDiff(name: string, beforeText: string, afterText: string): string {
  const [before, after] = [linesOf(beforeText), linesOf(afterText)];
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shortest - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;

  const start = Math.max(0, head - CONTEXT_LINES);
  const trailing = before.slice(before.length - tail).slice(0, CONTEXT_LINES);
  const range = (lines: string[]): string => {
    const count = lines.length - tail + trailing.length - start;
    return `${count === 0 ? start : start + 1},${count}`;
  };
  return [
    `--- ${name}`,
    `+++ ${name}`,
    paint('cyan', `@@ -${range(before)} +${range(after)} @@`),
    ...mark(' ', before.slice(start, head)),
    ...mark('-', before.slice(head, before.length - tail)),
    ...mark('+', after.slice(head, after.length - tail)),
    ...mark(' ', trailing),
  ].join('\n');
}
