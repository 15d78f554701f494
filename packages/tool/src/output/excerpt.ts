import { lineStartsOf } from '@proloader/common/positions';
import { withoutControls } from './controls.ts';

export const HIDDEN = '[hidden]';

/** A stretch of a text, by offsets. */
export interface Span {
  start: number;
  end: number;
}

/** In order, with those that overlap or touch made one. */
export function joinSpans(spans: Span[]): Span[] {
  const joined: Span[] = [];
  for (const span of spans.toSorted((first, second) => first.start - second.start)) {
    const last = joined.at(-1);
    if (last && span.start <= last.end) last.end = Math.max(last.end, span.end);
    else joined.push({ ...span });
  }
  return joined;
}

export function hideSpans(text: string, spans: Span[]): string {
  const joined = joinSpans(spans);
  const shown = joined.map(({ start }, index) => text.slice(joined[index - 1]?.end ?? 0, start));
  return [...shown, text.slice(joined.at(-1)?.end)].join(HIDDEN);
}

/** A file's text as it may be shown: with no control character, and without its `hidden` spans. */
export class Excerpts {
  /** Without their line endings. */
  readonly lines: Span[];
  readonly text: string;
  readonly #hidden: Span[];

  constructor(text: string, hidden: Span[]) {
    this.text = text;
    this.#hidden = joinSpans(hidden);
    const starts = lineStartsOf(text);
    this.lines = starts.map((start, index) => {
      const line = text.slice(start, starts[index + 1]);
      return { start, end: start + line.replace(/\r?\n$|\r$/, '').length };
    });
  }

  /** True where nothing is hidden. */
  get isWhole(): boolean {
    return this.#hidden.length === 0;
  }

  hiddenIn({ start, end }: Span): Span[] {
    return this.#hidden.filter((span) => Math.max(span.start, start) < Math.min(span.end, end));
  }

  /** Shows a line, or a part of one. */
  show(span: Span): string {
    return withoutControls(this.redact(span));
  }

  /** Keeps control characters, for output that escapes them. Default: the whole text. */
  redact({ start, end }: Span = { start: 0, end: this.text.length }): string {
    let shown = '';
    let next = start;
    for (const span of this.hiddenIn({ start, end })) {
      const from = Math.max(start, span.start);
      const indentation = from === start ? /^\s*/.exec(this.text.slice(start, end))?.[0] : '';
      shown += this.text.slice(next, from) + indentation + HIDDEN;
      next = span.end;
    }
    return shown + this.text.slice(next, Math.max(next, end));
  }
}
