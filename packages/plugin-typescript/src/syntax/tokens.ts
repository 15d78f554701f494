import { runInThisContext } from 'node:vm';

export const NAME = 0;
export const PUNCTUATOR = 1;
export const STRING = 2;
export const NUMBER = 3;
export const REGEXP = 4;
/** A whole template, or its part before, between or after substitutions. */
export const TEMPLATE = 5;

export function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}

/** The tokens of some code, by index. They live in typed arrays, so that millions of them do not fill the heap. */
export class Tokens {
  readonly code: string;
  count = 0;
  kinds: Int32Array = new Int32Array(256);
  starts: Int32Array = new Int32Array(256);
  ends: Int32Array = new Int32Array(256);
  /** The index of a bracket's other half, or of a template's next part. Any other token is its own partner. */
  partners: Int32Array = new Int32Array(256);

  constructor(code: string) {
    this.code = code;
  }

  add(kind: number, start: number, end: number): number {
    const index = this.count++;
    if (index === this.kinds.length) {
      this.kinds = doubled(this.kinds);
      this.starts = doubled(this.starts);
      this.ends = doubled(this.ends);
      this.partners = doubled(this.partners);
    }
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
    this.partners[index] = index;
    return index;
  }

  /** Empty before the first token and after the last. */
  text(index: number): string {
    return index >= 0 && index < this.count ? this.code.slice(this.starts[index], this.ends[index]) : '';
  }

  /** The text of a keyword or variable. Empty for any other token, and for the `b` of `a.b`. */
  word(index: number): string {
    if (this.kinds[index] !== NAME) return '';
    const before = this.text(index - 1);
    return before === '.' || before === '?.' ? '' : this.text(index);
  }

  /** The index after a token, and after all that it encloses. */
  after(index: number): number {
    let last = index;
    while ((this.partners[last] as number) > last) last = this.partners[last] as number;
    return last + 1;
  }

  /** The first of these tokens from `index` on, outside brackets that open there or later. */
  find(index: number, ...texts: string[]): number {
    let found = index;
    while (found < this.count && !texts.includes(this.text(found))) found = this.after(found);
    return found;
  }

  /** What a name or a string literal spells. */
  value(index: number): string {
    const text = this.text(index);
    if (this.kinds[index] === NAME) return text;
    return text.includes('\\') ? runInThisContext(text) : text.slice(1, -1);
  }
}
