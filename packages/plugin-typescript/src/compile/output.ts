const NEWLINE = 10;
const SPACE = 32;

/** Text that is written piece by piece, outside the heap, and knows its line and column. Both count from 0. */
export class Output {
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
