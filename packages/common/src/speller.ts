import { Distances, lettersOf } from './spelling.ts';

const allowedTypos = (length: number): number => Math.max(1, Math.floor(length / 3));

/** Known names by their letters, so that a search does not visit every name. */
interface Trie {
  /** Of the names that end here. */
  indexes: number[];
  /** The letter that leads to each child. */
  letters: string;
  children: Trie[];
}

/** Finds the known names that are near a given one. */
export class Speller {
  readonly #names: string[];
  readonly #root: Trie = { indexes: [], letters: '', children: [] };

  constructor(names: Iterable<string>) {
    this.#names = [...names];
    for (const [index, name] of this.#names.entries()) {
      let node = this.#root;
      for (const letter of lettersOf(name).split('')) {
        if (!node.letters.includes(letter)) {
          node.letters += letter;
          node.children.push({ indexes: [], letters: '', children: [] });
        }
        node = node.children[node.letters.indexOf(letter)] as Trie;
      }
      node.indexes.push(index);
    }
  }

  /** Each name that the first `length` of the letters may be a typo of, in the order of the names. */
  startsOf(given: string, maxTypos: number): { name: string; length: number; typos: number }[] {
    const found: { index: number; length: number; typos: number }[] = [];
    const distances = new Distances(given, maxTypos);
    function visit({ indexes, letters, children }: Trie, depth: number, lowest: number): void {
      for (const index of indexes) {
        for (const [length, typos] of (distances.rows[depth] as number[]).entries()) {
          const isNear = typos <= Math.min(maxTypos, allowedTypos(length)) && typos < Math.max(length, depth);
          if (isNear) found.push({ index, length, typos });
        }
      }
      for (let at = 0; at < letters.length; at++) {
        const letter = letters.charAt(at);
        // With no typo to spare, the next letter must be one of the given name.
        const count = lowest < maxTypos || given.includes(letter) ? distances.put(depth + 1, letter) : maxTypos + 1;
        if (count <= maxTypos) visit(children[at] as Trie, depth + 1, count);
      }
    }
    visit(this.#root, 0, 0);
    found.sort((first, second) => first.index - second.index);
    return found.map(({ index, ...match }) => ({ ...match, name: this.#names[index] as string }));
  }

  /** The name that `name` is most likely a typo of, other than `except`. Undefined where none is near. */
  nearest(name: string, except?: string, limit: number = Number.POSITIVE_INFINITY): string | undefined {
    const given = lettersOf(name);
    // Most typos are small, and a search that allows few is short.
    for (let maxTypos = 0; maxTypos <= Math.min(limit, allowedTypos(given.length)); maxTypos++) {
      const near = this.startsOf(given, maxTypos).find(
        (match) => match.length === given.length && match.name !== except,
      );
      if (near) return near.name;
    }
    return undefined;
  }
}
