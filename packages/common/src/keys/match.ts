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

export function camelCase(words: string[]): string {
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
