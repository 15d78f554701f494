/** For each start of the given name, how many typos it is from the letters so far. */
type Row = number[];

/** Known names by their letters, so that a search does not visit every name. */
interface Trie {
  /** Of the names that end here. */
  indexes: number[];
  next: Map<string, Trie>;
}

/** Names are compared without case, `_` and `-`. */
export const lettersOf = (name: string): string => name.replace(/[_-]/g, '').toLowerCase();

const firstRow = (given: string): Row => Array.from({ length: given.length + 1 }, (_, length) => length);

/** `letters` are those of the known name so far, and `rows` has one row for each start of them but the whole. */
function nextRow(given: string, letters: string, rows: Row[]): Row {
  const depth = letters.length;
  const [letter, previous] = [letters[depth - 1], rows[depth - 1] as Row];
  const row = [depth];
  for (let at = 0; at < given.length; at++) {
    const isSwap = letter === given[at - 1] && letters[depth - 2] === given[at];
    const swapped = isSwap ? Number(rows[depth - 2]?.[at - 1]) : depth + at;
    const changed = Number(previous[at]) - Number(letter === given[at]);
    row.push(1 + Math.min(changed, swapped, Number(previous[at + 1]), Number(row[at])));
  }
  return row;
}

/** How many letters must be added, dropped, changed or swapped to turn one name into the other, ignoring case. */
export function typoCount(given: string, known: string): number {
  const [first, second] = [given.toLowerCase(), known.toLowerCase()];
  const rows = [firstRow(first)];
  while (rows.length <= second.length) rows.push(nextRow(first, second.slice(0, rows.length), rows));
  return rows.at(-1)?.at(-1) as number;
}

export const isOneTypoFrom = (given: string, known: string): boolean =>
  Math.abs(given.length - known.length) < 2 && typoCount(given, known) < 2;

const allowedTypos = (length: number): number => Math.max(1, Math.floor(length / 3));

/** Finds the known names that are near a given one. */
export class Speller {
  readonly #names: string[];
  readonly #root: Trie = { indexes: [], next: new Map() };

  constructor(names: Iterable<string>) {
    this.#names = [...names];
    for (const [index, name] of this.#names.entries()) {
      let node = this.#root;
      for (const letter of lettersOf(name).split('')) {
        if (!node.next.has(letter)) node.next.set(letter, { indexes: [], next: new Map() });
        node = node.next.get(letter) as Trie;
      }
      node.indexes.push(index);
    }
  }

  /** Each name that the first `length` of the letters may be a typo of, in the order of the names. */
  startsOf(given: string, maxTypos: number): { name: string; length: number; typos: number }[] {
    const found: { index: number; length: number; typos: number }[] = [];
    const rows = [firstRow(given)];
    function visit({ indexes, next }: Trie, letters: string): void {
      for (const index of indexes) {
        for (const [length, typos] of (rows[letters.length] as Row).entries()) {
          const isNear = typos <= Math.min(maxTypos, allowedTypos(length)) && typos < Math.max(length, letters.length);
          if (isNear) found.push({ index, length, typos });
        }
      }
      for (const [letter, node] of next) {
        const row = nextRow(given, letters + letter, rows);
        rows[letters.length + 1] = row;
        if (row.some((typos) => typos <= maxTypos)) visit(node, letters + letter);
      }
    }
    visit(this.#root, '');
    found.sort((first, second) => first.index - second.index);
    return found.map(({ index, ...match }) => ({ ...match, name: this.#names[index] as string }));
  }

  /** The name that `name` is most likely a typo of. Undefined where none is near. `except` does not count. */
  nearest(name: string, except?: string): string | undefined {
    const given = lettersOf(name);
    // Most typos are small, and a search that allows few is short.
    for (const maxTypos of new Set([1, allowedTypos(given.length)])) {
      const near = this.startsOf(given, maxTypos).filter(
        (match) => match.length === given.length && match.name !== except,
      );
      if (near.length > 0) return near.sort((first, second) => first.typos - second.typos)[0]?.name;
    }
    return undefined;
  }
}

/** The known name that `name` is most likely a typo of. Undefined where none is near. */
export const nearestName = (name: string, known: Iterable<string>): string | undefined =>
  new Speller(known).nearest(name);

/** What a tool's variables start with, unless it sets `prefix`: `ACME_DONUT_` for `@acme/donut`. */
export const defaultPrefix = (namespace: string): string =>
  `${namespace.replace(/^\W+/, '').replace(/\W+/g, '_').toUpperCase()}_`;
