import type { Excerpts, Span } from './excerpt.ts';
import { paint } from './terminal.ts';

const CONTEXT_LINES = 3;

interface Line {
  /** With its line ending. */
  source: string;
  show(): string;
}

function linesOf(file: Excerpts): Line[] {
  const toLine = (span: Span, index: number): Line => ({
    source: file.text.slice(span.start, file.lines[index + 1]?.start),
    show: () => file.show(span),
  });
  return file.lines.map(toLine).filter(({ source }) => source !== '');
}

function mark(sign: ' ' | '-' | '+', lines: Line[]): string[] {
  return lines.flatMap((line) => {
    // In a pipe, CRLF stays, so that the diff applies as a patch.
    const text = sign + line.show() + (line.source.endsWith('\r\n') && !process.stdout.isTTY ? '\r' : '');
    const painted = sign === ' ' ? text : paint(sign === '-' ? 'red' : 'green', text);
    return /[\r\n]$/.test(line.source) ? [painted] : [painted, '\\ No newline at end of file'];
  });
}

/** A unified diff. One edit changes one stretch of a file, so one hunk is enough. */
export function formatDiff(name: string, beforeFile: Excerpts, afterFile: Excerpts): string {
  const [before, after] = [linesOf(beforeFile), linesOf(afterFile)];
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before[head]?.source === after[head]?.source) head++;
  let tail = 0;
  while (tail < shortest - head && before.at(-1 - tail)?.source === after.at(-1 - tail)?.source) tail++;

  const start = Math.max(0, head - CONTEXT_LINES);
  const trailing = before.slice(before.length - tail).slice(0, CONTEXT_LINES);
  const range = (lines: Line[]): string => {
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
