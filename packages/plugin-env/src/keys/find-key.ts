// Decides which key a variable sets, if any.
import { formatKeyPath } from '@proloader/common/key-paths';
import { MAX_DEPTH } from '@proloader/common/limits';
import { unknownKeysOf } from '@proloader/common/schema/shape';
import { refuse, type Variable } from '../variable.ts';
import { currentPath, type Known, normalize, type Renamings } from './known.ts';
import { type Match, matchName, partsOf } from './match.ts';

export interface Scope {
  prefix: string;
  root: Known;
  renamed: Renamings;
}

export const isArray = ({ types }: Known): boolean => types.includes('array') && !types.includes('object');

/** What the schema does with a key. */
export function treatmentOf(path: readonly string[], root: Known): 'kept' | 'dropped' | 'refused' {
  let parent = root;
  for (const key of path) {
    const treatment = parent.shape && parent.keysSpelt(key).length === 0 ? unknownKeysOf(parent.shape) : 'kept';
    if (treatment !== 'kept') return treatment;
    parent = parent.at(key);
  }
  return 'kept';
}

/** The keys that a name can mean. An old key gives way to the new one that is spelt the same. */
export function matchesOf(name: string, { prefix, root, renamed }: Scope): Match[] {
  const parts = partsOf(name.slice(prefix.length));
  const wordCount = parts.flat().length;
  if (wordCount === 0 || wordCount > MAX_DEPTH) return [];
  const matches = matchName(parts, root);
  const current = matches.filter(({ path }) => String(currentPath(path, renamed)) === String(path));
  return current.length > 0 ? current : matches.slice(0, 1);
}

/** The array that a key lies in. With a single `_`, an index has become part of an unknown key, as in `stores0Token`. */
function arrayAround(path: readonly string[], root: Known): string[] | undefined {
  let parent = root;
  for (const [depth, key] of path.entries()) {
    if (depth > 0 && isArray(parent)) return path.slice(0, depth);
    const indexes = parent.keysSpelt(key).length > 0 ? [] : [...key.matchAll(/[.[]?(?<!\d)\d+(?![a-z\d])/g)];
    const named = indexes.flatMap(({ index }) => parent.keysSpelt(key.slice(0, index)));
    const array = named.find((name) => parent.at(name).types.includes('array'));
    if (array) return [...path.slice(0, depth), array];
    parent = parent.at(key);
  }
  return undefined;
}

export function refusePartOfArray(variable: Variable, array: string): never {
  const fix = 'Set the whole array, or remove the variable.';
  return refuse(variable, `${array} is an array, and a variable cannot set a part of one.\n${fix}`);
}

function refuseAmbiguity(variable: Variable, matches: Match[], prefix: string): never {
  const names = matches.map(({ path }) => prefix + path.map(normalize).join('__').toUpperCase());
  const fix =
    new Set(names).size === names.length ? `Write ${names.join(' or ')}.` : 'Set the key in a config file instead.';
  return refuse(variable, `it could set ${matches.map(({ path }) => formatKeyPath(path)).join(' or ')}.\n${fix}`);
}

export function checkOutsideArrays(variable: Variable, path: readonly string[], root: Known): void {
  const array = arrayAround(path, root);
  if (array) refusePartOfArray(variable, formatKeyPath(array));
}

/** The key that `name` spells. Undefined where it spells none, or under an empty prefix, no known one. */
export function findKey(variable: Variable, name: string, scope: Scope): Match | undefined {
  const { prefix, root } = scope;
  if (prefix && partsOf(name.slice(prefix.length)).flat().length > MAX_DEPTH)
    refuse(variable, `its name has over ${MAX_DEPTH} words.\nShorten it.`, 'LIMIT');
  const matches = matchesOf(name, scope).filter(({ guessed }) => prefix || (guessed === 0 && !/^_|_$/.test(name)));
  for (const { path } of matches) checkOutsideArrays(variable, path, root);
  const placed = matches.filter(({ path }) => treatmentOf(path, root) === 'kept');
  if (placed.length > 1) refuseAmbiguity(variable, placed, prefix);
  return placed[0] ?? matches[0];
}
