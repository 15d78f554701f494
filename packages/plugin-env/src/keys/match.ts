import type { Known } from './known.ts';

export interface Match {
  path: string[];
  known: Known;
  /** How many words of the name matched no known key. */
  guessed: number;
}

export function camelCase(words: string[]): string {
  // A word in mixed case is spelt as it is meant.
  const plain = words.map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word));
  return plain
    .map((word, index) => word.charAt(0)[index > 0 ? 'toUpperCase' : 'toLowerCase']() + word.slice(1))
    .join('');
}

const descend = ({ path, known, guessed }: Match, key: string, unknownWords = 0): Match => ({
  path: [...path, key],
  known: known.at(key),
  guessed: guessed + unknownWords,
});

function best(matches: Match[]): Match[] {
  const fewest = Math.min(...matches.map(({ guessed }) => guessed));
  return matches.filter(({ guessed }) => guessed === fewest);
}

/** Each way to read the words as keys under `parent`. A single `_` nests only where that leads into a known object. */
function readings(parent: Match, words: string[], mayGuess: boolean): Match[] {
  const found: Match[] = [];
  for (let count = 1; count <= words.length; count++) {
    const [head, rest] = [words.slice(0, count), words.slice(count)];
    const named = parent.known.keysSpelt(head.join(''));
    const steps = named.map((key) => descend(parent, key));
    if (named.length === 0 && mayGuess) steps.push(descend(parent, camelCase(head), count));
    for (const step of steps) {
      if (rest.length === 0) found.push(step);
      // Under a new key of a record, the rest must be known, or any word could be where that key ends.
      else if (step.known.types.includes('object')) found.push(...readings(step, rest, mayGuess && named.length > 0));
    }
  }
  return found;
}

/** The keys that a name can mean. Readings that need fewer unknown words win. */
export function matchName(parts: string[], root: Known): Match[] {
  const groups = parts.map((part) => part.split(/[_-]/).filter(Boolean)).filter((words) => words.length > 0);
  let matches: Match[] = groups.length > 0 ? [{ path: [], known: root, guessed: 0 }] : [];
  for (const words of groups) {
    const next = matches.flatMap((match) => readings(match, words, true));
    // A guess must not be dropped before a later part has had the chance to tell.
    matches = next.length > 16 ? best(next) : next;
  }
  return best(matches);
}
