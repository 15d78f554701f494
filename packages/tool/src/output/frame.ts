import { widthOf } from './columns.ts';
import { withoutControls } from './controls.ts';
import { paint } from './terminal.ts';

export interface FrameOptions {
  line: number;
  column: number;
  /** The width of the key or item that starts there. */
  length?: number;
  isColored: boolean;
}

const MAX_WIDTH = 100;

/** The line at a place, with carets under it. Nothing where the file has no such line. */
export function formatFrame(lines: string[], { line, column, length = 0, isColored }: FrameOptions): string[] {
  const text = lines[line - 1];
  if (text === undefined) return [];
  const gutter = (label: number | ''): string =>
    paint('dim', `  ${String(label).padStart(String(line).length)} | `, isColored);
  const place = Math.min(column - 1, text.length);
  const start = place >= MAX_WIDTH ? place + 1 - MAX_WIDTH / 2 : 0;
  const show = (end: number): string =>
    (start > 0 ? '…' : '') +
    withoutControls(text.slice(start, Math.min(end, start + MAX_WIDTH))).replaceAll('\t', '    ');

  const indent = widthOf(show(place));
  const carets = '^'.repeat(widthOf(show(place + length)) - indent || 1);
  return [gutter(line) + show(text.length), gutter('') + ' '.repeat(indent) + paint('red', carets, isColored)];
}
