import { firstIndex } from '@proloader/common/scanning';

/** The part of `String` that editing needs, so that a text need not be in one piece. */
export interface Text {
  readonly length: number;
  charAt(offset: number): string;
  slice(start: number, end: number): string;
  /** Both look for one character. */
  indexOf(character: string, from: number): number;
  lastIndexOf(character: string, from: number): number;
}

interface Piece {
  start: number;
  content: string;
}

const PIECE_LENGTH = 8192;

/** A text in pieces. Changing a long string copies all of it, which would be most of the cost of an edit. */
export class Rope implements Text {
  length: number;
  readonly #pieces: Piece[];
  /** Reads come in runs, so the last piece is likely the next. */
  #recent: Piece;
  #whole: string | undefined;

  constructor(text: string) {
    this.length = text.length;
    this.#whole = text;
    this.#pieces = toPieces(text, 0);
    this.#recent = this.#pieces[0] as Piece;
  }

  charAt(offset: number): string {
    const { start, content } = this.#pieceAt(offset);
    return content.charAt(offset - start);
  }

  slice(from: number, to: number): string {
    let result = '';
    for (let offset = Math.max(0, from); offset < Math.min(to, this.length); ) {
      const { start, content } = this.#pieceAt(offset);
      result += content.slice(offset - start, to - start);
      offset = start + content.length;
    }
    return result;
  }

  indexOf(character: string, from: number): number {
    for (const { start, content } of this.#pieces.slice(this.#indexAt(from))) {
      const found = content.indexOf(character, from - start);
      if (found !== -1) return start + found;
    }
    return -1;
  }

  lastIndexOf(character: string, from: number): number {
    for (const { start, content } of this.#pieces.slice(0, this.#indexAt(from) + 1).reverse()) {
      // Searching forwards is many times quicker.
      const found = content.includes(character) ? content.lastIndexOf(character, from - start) : -1;
      if (found !== -1) return start + found;
    }
    return -1;
  }

  replace(from: number, to: number, replacement: string): void {
    const [first, last] = [this.#indexAt(from), this.#indexAt(to)];
    const [head, tail] = [this.#pieces[first], this.#pieces[last]] as [Piece, Piece];
    const content = head.content.slice(0, from - head.start) + replacement + tail.content.slice(to - tail.start);
    const shift = replacement.length - (to - from);
    for (const piece of this.#pieces.slice(last + 1)) piece.start += shift;
    this.#pieces.splice(first, last - first + 1, ...toPieces(content, head.start));
    this.length += shift;
    this.#recent = this.#pieces[first] as Piece;
    this.#whole = undefined;
  }

  toString(): string {
    this.#whole ??= this.#pieces.map(({ content }) => content).join('');
    return this.#whole;
  }

  #indexAt(offset: number): number {
    return Math.max(0, firstIndex(this.#pieces, ({ start }) => start > offset) - 1);
  }

  #pieceAt(offset: number): Piece {
    const { start, content } = this.#recent;
    if (offset < start || offset >= start + content.length) this.#recent = this.#pieces[this.#indexAt(offset)] as Piece;
    return this.#recent;
  }
}

function toPieces(text: string, start: number): Piece[] {
  const count = Math.max(1, Math.floor(text.length / PIECE_LENGTH));
  return Array.from({ length: count }, (_, index) => ({
    start: start + index * PIECE_LENGTH,
    content: text.slice(index * PIECE_LENGTH, index === count - 1 ? undefined : (index + 1) * PIECE_LENGTH),
  }));
}
