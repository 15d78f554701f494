import { remembered } from '../remembered.ts';
import { lettersOf } from '../spelling.ts';
import type { Known } from './known.ts';
import { camelCase } from './match.ts';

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
