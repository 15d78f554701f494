// From a name to the keys that it spells, or nearly spells.

import { remembered } from '../calls.ts';
import { lettersOf } from '../spelling.ts';
import type { Known } from './known.ts';

export interface Match {
  path: string[];
  known: Known;
  /** How many words of the name matched no known key. */
  guessed: number;
}

/** How one kind of name is written. */
export interface Naming {
  wordsOf(part: string): string[];
  /** The known keys that some words spell. */
  keysSpelt(words: string[], parent: Known): string[];
  /** The key for words that spell none, if they may have one. */
  newKey(words: string[], parent: Match): string | undefined;
}

function camelCase(words: string[]): string {
  // A word in mixed case is spelt as it is meant.
  const plain = words.map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word));
  return plain
    .map((word, index) => word.charAt(0)[index > 0 ? 'toUpperCase' : 'toLowerCase']() + word.slice(1))
    .join('');
}

export const VARIABLES: Naming = {
  wordsOf: (part) => part.split(/[_-]/).filter(Boolean),
  keysSpelt: (words, parent) => parent.keysSpelt(words.join('')),
  newKey: camelCase,
};

/** A key as words with `-` between them, in lower case. */
export const kebabCase = (key: string): string => key.replace(/(?<=[a-z\d])(?=[A-Z])|_/g, '-').toLowerCase();

const descend = ({ path, known, guessed }: Match, key: string, unknownWords = 0): Match => ({
  path: [...path, key],
  known: known.at(key),
  guessed: guessed + unknownWords,
});

function best(matches: Match[]): Match[] {
  const fewest = Math.min(...matches.map(({ guessed }) => guessed));
  return matches.filter(({ guessed }) => guessed === fewest);
}

/** Each way to read the words as keys under `parent`. They nest only where that leads into a known object. */
function readings(parent: Match, words: string[], naming: Naming, mayGuess = true): Match[] {
  const found: Match[] = [];
  for (let count = 1; count <= words.length; count++) {
    const [head, rest] = [words.slice(0, count), words.slice(count)];
    const named = naming.keysSpelt(head, parent.known);
    const steps = named.map((key) => descend(parent, key));
    const guess = named.length === 0 && mayGuess && naming.newKey(head, parent);
    if (guess) steps.push(descend(parent, guess, count));
    for (const step of steps) {
      if (rest.length === 0) found.push(step);
      // Under a new key of a record, the rest must be known, or any word could be where that key ends.
      else if (step.known.types.includes('object'))
        found.push(...readings(step, rest, naming, mayGuess && named.length > 0));
    }
  }
  return found;
}

/** The keys that a name can mean. Readings that need fewer unknown words win. */
export function matchName(parts: string[], root: Known, naming: Naming): Match[] {
  const groups = parts.map(naming.wordsOf).filter((words) => words.length > 0);
  let matches: Match[] = groups.length > 0 ? [{ path: [], known: root, guessed: 0 }] : [];
  for (const words of groups) {
    const next = matches.flatMap((match) => readings(match, words, naming));
    // A guess must not be dropped before a later part has had the chance to tell.
    matches = next.length > 16 ? best(next) : next;
  }
  return best(matches);
}

/** A near miss stops the tool, so a long name is allowed no more typos than a short one. */
const MAX_TYPOS = 2;

interface Near {
  path: string[];
  typos: number;
}

/** The keys under `known`, at any depth, that the letters spell with at most `allowed` typos. */
function keysNear(letters: string, known: Known, allowed: number): Near[] {
  return known.speller.startsOf(letters, allowed).flatMap(({ name, length, typos }) => {
    const rest = letters.slice(length);
    if (rest && !known.at(name).types.includes('object')) return [];
    const inner = rest ? keysNear(rest, known.at(name), allowed - typos) : [{ path: [], typos: 0 }];
    return inner.map((near) => ({ path: [name, ...near.path], typos: typos + near.typos }));
  });
}

/** A record takes any key, so in `headrsAuth` only the first words need to be near it. */
function recordsNear(words: string[], known: Known): Near[] {
  const isRecord = (one: Known): boolean => one.isDeclared && one.isRecord;
  return words.slice(1).flatMap((_, index) => {
    const [head, rest] = [words.slice(0, index + 1), words.slice(index + 1)];
    return keysNear(lettersOf(head.join('')), known, MAX_TYPOS)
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
    const near = [...keysNear(lettersOf(words.join('')), known, MAX_TYPOS), ...recordsNear(words, known)];
    return near.map(({ path, typos }) => ({ path: [...parent, ...path], typos }));
  });
  return found.sort((first, second) => first.typos - second.typos)[0]?.path;
}

const innerKeys = new WeakMap<Known, Map<string, string[]>>();

/** The paths of the keys one level down, by their letters. */
function innerKeysOf(known: Known): Map<string, string[]> {
  const pathsUnder = (key: string) =>
    known.at(key).keys.map((inner): [string, string[]] => [lettersOf(inner), [key, inner]]);
  return remembered(innerKeys, known, () => new Map(known.keys.flatMap(pathsUnder).reverse()));
}

/** A known key of the same name, one level down. */
export function keyBelow(path: readonly string[], root: Known): string[] | undefined {
  const parent = path.slice(0, -1);
  const inner = innerKeysOf(root.atPath(parent)).get(lettersOf(path.at(-1) ?? ''));
  return inner && [...parent, ...inner];
}
