import type { Excerpts, Span } from './excerpt.ts';
import { paint } from './terminal.ts';

export interface FrameOptions {
  line: number;
  column: number;
  /** The width of the key or item that starts there. With it, the line before is shown too. */
  length?: number;
  isColored: boolean;
}

const MAX_WIDTH = 100;
const WIDE =
  /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\uff01-\uff60]/gu;

const widthOf = (text: string): number => [...text.replace(/\p{M}/gu, '').replace(WIDE, '  ')].length;

/** The line at a place, with carets under it. Nothing where the file has no such line. */
export function formatFrame(file: Excerpts, { line, column, length, isColored }: FrameOptions): string[] {
  const span = file.lines[line - 1];
  if (!span) return [];
  const show = (part: Span): string => file.show(part).replaceAll('\t', '    ');
  const gutter = (label: number | ''): string =>
    paint('dim', `  ${String(label).padStart(String(line).length)} | `, isColored);

  // A place in a hidden value is shown at that value's start.
  const place = Math.min(span.start + column - 1, span.end);
  const offset = Math.max(span.start, file.hiddenIn({ start: place, end: place + 1 })[0]?.start ?? place);
  const whole = show(span);
  const lead = show({ start: span.start, end: offset });
  const cut = lead.length >= MAX_WIDTH ? lead.length + 1 - MAX_WIDTH / 2 : 0;
  const ellipsis = cut > 0 ? '…' : '';
  const shown = whole.slice(cut, cut + MAX_WIDTH);

  const end = length ? show({ start: span.start, end: Math.min(place + length, span.end) }).length : 0;
  const carets = paint(
    'red',
    '^'.repeat(widthOf(shown.slice(lead.length - cut, Math.max(0, end - cut))) || 1),
    isColored,
  );
  const previous = length && cut === 0 ? file.lines[line - 2] : undefined;
  return [
    ...(previous ? [(gutter(line - 1) + show(previous).slice(0, MAX_WIDTH)).trimEnd()] : []),
    gutter(line) + ellipsis + shown,
    gutter('') + ' '.repeat(widthOf(ellipsis + lead.slice(cut))) + carets,
  ];
}
