import { lineStartsOf, originsOf, UNKNOWN } from './origins.ts';
import { type Token, tokensOf } from './tokens.ts';
import type { Transformed } from './transform.ts';

const NEWLINE = 10;
const SPACE = 32;

/** Text that is written piece by piece, outside the heap, and knows its line and column. Both count from 0. */
class Output {
  line = 0;
  #units: Uint16Array;
  #length = 0;
  #lineStart = 0;

  constructor(capacity: number) {
    this.#units = new Uint16Array(capacity);
  }

  get column(): number {
    return this.#length - this.#lineStart;
  }

  get endsInBlank(): boolean {
    return (this.#units[this.#length - 1] ?? SPACE) <= SPACE;
  }

  write(text: string): void {
    for (let at = 0; at < text.length; at++) this.#put(text.charCodeAt(at));
  }

  moveTo(line: number, column: number): void {
    while (this.line < line) this.#put(NEWLINE);
    while (this.column < column) this.#put(SPACE);
  }

  toString(): string {
    return Buffer.from(this.#units.buffer, 0, this.#length * 2).toString('utf16le');
  }

  #put(char: number): void {
    if (this.#length === this.#units.length) {
      const larger = new Uint16Array(this.#length * 2 + 1);
      larger.set(this.#units);
      this.#units = larger;
    }
    this.#units[this.#length++] = char;
    if (char === NEWLINE || char === 0x2028 || char === 0x2029) {
      this.line++;
      this.#lineStart = this.#length;
    }
  }
}

const TAKES_OPERAND = /^(return|throw|yield)$/;
const ENDS_LINE = /^(async|break|continue)$/;
const NO_OPERAND = /^([:;)\]},=*(])$/;
const BEFORE_PREFIX = /^([;{}(,]|else|do)$/;

/** What must be written before a line break ahead of a token. Undefined where a break could change the meaning. */
function leadInToBreak(before: string, text: string): string | undefined {
  // A condition that is always false keeps the statement open, and gives the operand as it is.
  if (TAKES_OPERAND.test(before)) return NO_OPERAND.test(text) ? undefined : ' 0?0:';
  const mayBePostfix = (text === '++' || text === '--') && !BEFORE_PREFIX.test(before);
  return mayBePostfix || text === '=>' || ENDS_LINE.test(before) ? undefined : '';
}

/** Whether two tokens that oxc has kept apart would run together with no space between them. */
function wouldJoin(last: Token, next: Token): boolean {
  if (last.type !== 'Punctuator' && next.type !== 'Punctuator') return true;
  return /^(\+\+|--|\/\/|<!|\d\.)$/.test(`${last.text.at(-1)}${next.text[0]}`);
}

/** Source maps leave out most operators and brackets. Such a token is likely the next thing in the source. */
function guessOrigin(source: string, from: number, text: string): number {
  if (from === UNKNOWN) return UNKNOWN;
  let at = from;
  while (source.charCodeAt(at) <= 32) at++;
  return source[at] === text[0] ? at : UNKNOWN;
}

/** oxc writes `'"'` as `"\""`, which would push the rest of the line to the right. */
function asWritten(literal: string, source: string, origin: number): string {
  if (!literal.includes('\\"') || literal.includes("'")) return literal;
  const written = `'${literal.slice(1, -1).replaceAll('\\"', '"')}'`;
  return source.startsWith(written, origin) ? written : literal;
}

/**
 * Writes compiled tokens at their lines and columns in the source, each after its text in `insertions`. Stacks are then
 * true without source map support, which is process-wide, and also in a function that the tool calls long after the load.
 */
export function layOut({ code, mappings, source }: Transformed, insertions: Map<number, string>): string {
  const lineStarts = lineStartsOf(source);
  const originOf = originsOf(code, mappings, lineStarts);
  const output = new Output(source.length + 64);
  let line = 0;
  let afterLast = UNKNOWN;
  let last: Token = { type: 'Punctuator', text: ';', start: -1 };
  let isLastAKey = false;
  for (const token of tokensOf(code)) {
    const lastEnd = last.start + last.text.length;
    const mapped = originOf(lastEnd, token.start);
    const origin = mapped === UNKNOWN ? guessOrigin(source, afterLast, token.text) : mapped;
    const text = token.type === 'StringLiteral' ? asWritten(token.text, source, origin) : token.text;
    afterLast = origin === UNKNOWN ? UNKNOWN : origin + text.length;

    if (origin >= (lineStarts[line] as number)) {
      while (line + 1 < lineStarts.length && (lineStarts[line + 1] as number) <= origin) line++;
      const leadIn = line > output.line ? leadInToBreak(isLastAKey ? '' : last.text, text) : '';
      if (leadIn) output.write(leadIn);
      if (leadIn !== undefined && line >= output.line) output.moveTo(line, origin - (lineStarts[line] as number));
    }
    if (lastEnd < token.start && !output.endsInBlank && wouldJoin(last, token)) output.write(' ');
    output.write(insertions.get(token.start) ?? '');
    output.write(text);
    isLastAKey = last.text === '.' || last.text === '?.';
    last = token;
  }
  return output.toString() + (insertions.get(code.length) ?? '');
}
