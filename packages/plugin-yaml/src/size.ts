// Estimates the bytes that js-yaml takes for a text. It makes events for all nodes, which then give way to the data.

// Each figure is a node's events with their places in the array of events, or its data where that is more.
const SCALAR = 124;
const MAPPING = 136;
const SEQUENCE = 184;
const DOCUMENT = 270;
/** A scalar is joined from one piece for each line and escape, and V8 keeps each join. */
const PIECE = 72;

const BLOCK_PLAIN_END = /:(?=\s|$)|\s#|[\r\n]|$/g;
const FLOW_PLAIN_END = /:(?=[\s,[\]{}]|$)|\s#|[\r\n,[\]{}]|$/g;
const LINE_END = /[\r\n]|$/g;
const NEXT_CONTENT = /[^ \t\r\n]|$/g;
const PROPERTY_END = /[\s,[\]{}]|$/g;

function find(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

/** Follows the text closely enough to count its nodes, and holds nothing but the open collections. */
class Tally {
  size = 0;
  readonly #text: string;
  /** The columns of the open block collections. A sequence counts half a column more, since it may be level with its key. */
  readonly #columns: number[] = [];
  readonly #brackets: string[] = [];
  #lineStart = 0;
  #nodeColumn = 0;
  #isEntryCounted = false;

  constructor(text: string) {
    this.#text = text;
    for (let index = this.#skipSpace(0); index < text.length; ) index = this.#skipSpace(this.#token(index));
  }

  #skipSpace(from: number): number {
    const end =
      this.#text[from] === ' ' || (this.#text[from] as string) < ' ' ? find(NEXT_CONTENT, this.#text, from) : from;
    for (let index = from; index < end; index++) {
      if (this.#text[index] === '\n' || this.#text[index] === '\r') this.#lineStart = index + 1;
    }
    return end;
  }

  #enterBlock(column: number, collectionSize: number): void {
    while ((this.#columns.at(-1) ?? -1) > column) this.#columns.pop();
    if (this.#columns.at(-1) === column) return;
    this.#columns.push(column);
    // It takes the place of the scalar that its own entry was counted with.
    this.size += collectionSize - SCALAR;
  }

  #countFlowEntry(): void {
    if (this.#isEntryCounted || this.#brackets.length === 0) return;
    this.#isEntryCounted = true;
    this.size += this.#brackets.at(-1) === '{' ? 2 * SCALAR : SCALAR;
  }

  /** Counts the token at `start`, and returns its end. */
  #token(start: number): number {
    const text = this.#text;
    const first = text[start] as string;
    const column = start - this.#lineStart;
    const isFlow = this.#brackets.length > 0;
    if (first === '#') return find(LINE_END, text, start);
    if (column === 0 && /^(?:---|\.\.\.)\s/.test(text.slice(start, start + 4))) {
      this.size += DOCUMENT;
      return start + 3;
    }
    if (isFlow && (first === ',' || first === ']' || first === '}')) {
      if (first !== ',') this.#brackets.pop();
      this.#isEntryCounted = first !== ',';
      return start + 1;
    }
    this.#countFlowEntry();
    if (first === '[' || first === '{') {
      // The parser stops at a far smaller depth.
      if (this.#brackets.push(first) > 200) return text.length;
      this.#isEntryCounted = false;
      this.size += (first === '[' && text[start + 1] !== ']' ? SEQUENCE : MAPPING) - SCALAR;
      return start + 1;
    }

    const standsAlone = !(text.charAt(start + 1) > ' ');
    if (isFlow && (first === ':' || (first === '?' && standsAlone))) {
      if (this.#brackets.at(-1) === '[') this.size += MAPPING + SCALAR;
      return start + 1;
    }
    if (!isFlow && standsAlone && '-:?'.includes(first)) {
      if (first === '-') this.#enterBlock(column + 0.5, SEQUENCE);
      else this.#enterBlock(first === '?' ? column : Math.min(column, this.#nodeColumn), MAPPING);
      this.size += first === '-' ? SCALAR : 2 * SCALAR;
      return this.#columns.length > 200 ? text.length : start + 1;
    }
    if (first === '&' || first === '!') {
      this.size += first === '&' ? SCALAR : 0;
      return find(PROPERTY_END, text, start + 1);
    }
    this.#nodeColumn = column;
    if (first === '|' || first === '>') return this.#blockScalar(start);
    const end =
      first === '"' || first === "'"
        ? this.#quotedScalar(start)
        : find(isFlow ? FLOW_PLAIN_END : BLOCK_PLAIN_END, text, start + 1);
    // Alone on its line, it continues a scalar.
    if (!isFlow && text[end] !== ':' && text.slice(this.#lineStart, start).trim() === '') this.size += PIECE;
    return end;
  }

  #quotedScalar(start: number): number {
    const text = this.#text;
    const quote = text[start];
    let index = start + 1;
    for (; index < text.length; index++) {
      const isEscape = quote === '"' ? text[index] === '\\' : text[index] === "'" && text[index + 1] === "'";
      if (!isEscape && text[index] === quote) break;
      if (isEscape || text[index] === '\n') this.size += PIECE;
      if (isEscape) index++;
    }
    return index + 1;
  }

  #blockScalar(start: number): number {
    const parentColumn = Math.floor(this.#columns.at(-1) ?? -1);
    let end = find(LINE_END, this.#text, start);
    for (let next = this.#skipSpace(end); next < this.#text.length; next = this.#skipSpace(end)) {
      if (next - this.#lineStart <= parentColumn) break;
      end = find(LINE_END, this.#text, next);
      this.size += 2 * PIECE;
    }
    return end;
  }
}

/** The parser also copies the text once. */
export const sizeOf = (text: string): number =>
  new Tally(text).size + text.length * (/[\u0100-\uffff]/.test(text) ? 2 : 1);
