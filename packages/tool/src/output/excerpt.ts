import { withoutControls } from './controls.ts';

export const HIDDEN = '[hidden]';

/** A stretch of a text, by offsets. */
export interface Span {
  start: number;
  end: number;
}

/** A file's text as it may be shown: with no control character, and without its `hidden` spans. */
export class Excerpts {
  /** Without their line endings. */
  readonly lines: Span[] = [];
  readonly text: string;
  readonly #hidden: Span[];

  /** The hidden spans are in order, and do not overlap. */
  constructor(text: string, hidden: Span[]) {
    this.text = text;
    this.#hidden = hidden;
    let start = 0;
    for (const { index, 0: ending } of text.matchAll(/\r\n?|\n/g)) {
      this.lines.push({ start, end: index });
      start = index + ending.length;
    }
    this.lines.push({ start, end: text.length });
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
