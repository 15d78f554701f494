/** Names are compared without case, `_` and `-`. */
export const lettersOf = (name: string): string => name.replace(/[_-]/g, '').toLowerCase();

/** Counts the typos between each start of `given` and each start of a known name, which grows letter by letter. */
export class Distances {
  readonly #given: string;
  readonly #maxTypos: number;
  readonly #letters: string[] = [];
  /** By the length of the known name, then by that of the given one. Any count over `maxTypos` means "too many". */
  readonly rows: number[][];

  constructor(given: string, maxTypos: number) {
    this.#given = given;
    this.#maxTypos = maxTypos;
    this.rows = [Array.from({ length: given.length + 1 }, (_, length) => length)];
  }

  /** Makes `letter` the last of the known name's first `depth`, and returns the lowest count of that row. */
  put(depth: number, letter: string): number {
    const [given, rows, max] = [this.#given, this.rows, this.#maxTypos];
    const previous = rows[depth - 1] as number[];
    rows[depth] ??= previous.map((_, length) => (length === 0 ? depth : max + 1));
    const row = rows[depth];
    this.#letters[depth] = letter;
    let lowest = depth;
    for (let at = Math.max(1, depth - max); at <= Math.min(given.length, depth + max); at++) {
      const changed = (previous[at - 1] as number) + (letter === given[at - 1] ? 0 : 1);
      const isSwap = letter === given[at - 2] && this.#letters[depth - 1] === given[at - 1];
      const other = Math.min(
        previous[at] as number,
        row[at - 1] as number,
        (isSwap ? rows[depth - 2]?.[at - 2] : max) as number,
      );
      row[at] = Math.min(changed, other + 1);
      lowest = Math.min(lowest, row[at] as number);
    }
    return lowest;
  }
}

/** How many letters must be added, dropped, changed or swapped to turn one name into the other, ignoring case. */
export function typoCount(given: string, known: string): number {
  const [first, second] = [given.toLowerCase(), known.toLowerCase()];
  const distances = new Distances(first, first.length + second.length);
  for (let depth = 1; depth <= second.length; depth++) distances.put(depth, second.charAt(depth - 1));
  return distances.rows[second.length]?.[first.length] as number;
}

export const isOneTypoFrom = (given: string, known: string): boolean =>
  Math.abs(given.length - known.length) < 2 && typoCount(given, known) < 2;

/** What a tool's variables start with, unless it sets `prefix`: `ACME_DONUT_` for `@acme/donut`. */
export const defaultPrefix = (namespace: string): string =>
  `${namespace.replace(/^\W+/, '').replace(/\W+/g, '_').toUpperCase()}_`;

/** On a command line it is a value, although it starts with a dash. */
export const isNegativeNumber = (arg: string): boolean => /^-\.?\d/.test(arg);
