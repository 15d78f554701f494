import { nearestName, typoCount } from '@proloader/common/spelling';
import { type Known, normalize } from './known.ts';
import { camelCase } from './match.ts';

/** A near miss stops the tool, so a long name is allowed no more typos than a short one. */
const MAX_TYPOS = 2;

interface Near {
  path: string[];
  typos: number;
}

/** Keys by their letters, so that a search does not visit every key. */
interface Trie {
  keys: string[];
  next: Map<string | undefined, Trie>;
}

const tries = new WeakMap<Known, Trie>();

function trieOf(known: Known): Trie {
  const root = tries.get(known) ?? { keys: [], next: new Map() };
  if (tries.has(known)) return root;
  tries.set(known, root);
  for (const key of known.keys) {
    let node: Trie = root;
    for (const letter of normalize(key)) {
      if (!node.next.has(letter)) node.next.set(letter, { keys: [], next: new Map() });
      node = node.next.get(letter) as Trie;
    }
    node.keys.push(key);
  }
  return root;
}

/** The keys that the letters start with, give or take `allowed` typos, and how many letters each may take up. */
function keysAtStart(letters: string, trie: Trie, allowed: number): Map<string, Set<number>> {
  const found = new Map<string, Set<number>>();
  function visit(node: Trie | undefined, index: number, spare: number): void {
    if (!node || spare < 0 || index > letters.length) return;
    for (const key of node.keys) found.set(key, (found.get(key) ?? new Set<number>()).add(index));
    visit(node.next.get(letters[index]), index + 1, spare);
    if (spare === 0) return;
    // A letter was added, two were swapped, or one was dropped or changed.
    visit(node, index + 1, spare - 1);
    visit(node.next.get(letters[index + 1])?.next.get(letters[index]), index + 2, spare - 1);
    for (const child of node.next.values()) for (const step of [0, 1]) visit(child, index + step, spare - 1);
  }
  visit(trie, 0, allowed);
  return found;
}

/** The keys under `known`, at any depth, that the letters spell with at most `allowed` typos. */
function keysNear(letters: string, known: Known, allowed: number): Near[] {
  return [...keysAtStart(letters, trieOf(known), allowed)].flatMap(([key, lengths]) =>
    [...lengths].flatMap((length) => {
      const [given, rest] = [letters.slice(0, length), letters.slice(length)];
      if ((rest && !known.at(key).types.includes('object')) || !nearestName(given, [key])) return [];
      const typos = typoCount(given, normalize(key));
      const inner = rest ? keysNear(rest, known.at(key), allowed - typos) : [{ path: [], typos: 0 }];
      return inner.map((near) => ({ path: [key, ...near.path], typos: typos + near.typos }));
    }),
  );
}

/** A record takes any key, so in `headrsAuth` only the first words need to be near it. */
function recordsNear(words: string[], known: Known): Near[] {
  const isRecord = ({ types, shape }: Known): boolean => types.includes('object') && shape?.keys.length === 0;
  return words.slice(1).flatMap((_, index) => {
    const [head, rest] = [words.slice(0, index + 1), words.slice(index + 1)];
    return keysNear(normalize(head.join('')), known, MAX_TYPOS)
      .filter(({ path, typos }) => typos > 0 && isRecord(known.atPath(path)))
      .map(({ path, typos }) => ({ path: [...path, camelCase(rest)], typos }));
  });
}

/** The known key that an unknown one is a misspelling of. */
export function nearestKey(path: readonly string[], root: Known): string[] | undefined {
  const found = path.flatMap((_, depth) => {
    const parent = path.slice(0, depth);
    const known = root.atPath(parent);
    const words = path.slice(depth).flatMap((key) => key.split(/(?=[A-Z])/));
    const near = [...keysNear(normalize(words.join('')), known, MAX_TYPOS), ...recordsNear(words, known)];
    return near.map(({ path, typos }) => ({ path: [...parent, ...path], typos }));
  });
  return found.sort((first, second) => first.typos - second.typos)[0]?.path;
}

const innerKeys = new WeakMap<Known, Map<string, string[]>>();

/** The paths of the keys one level down, by their letters. */
function innerKeysOf(known: Known): Map<string, string[]> {
  const pathsUnder = (key: string) =>
    known.at(key).keys.map((inner): [string, string[]] => [normalize(inner), [key, inner]]);
  const index = innerKeys.get(known) ?? new Map(known.keys.flatMap(pathsUnder).reverse());
  innerKeys.set(known, index);
  return index;
}

/** A known key of the same name, one level down. */
export function keyBelow(path: readonly string[], root: Known): string[] | undefined {
  const parent = path.slice(0, -1);
  const inner = innerKeysOf(root.atPath(parent)).get(normalize(path.at(-1) ?? ''));
  return inner && [...parent, ...inner];
}
