// The rules for renamed keys, which a load, a name and an edit all follow.
import { type KeyPath, startsWith, valueAt } from './key-paths.ts';
import { isPlainObject } from './values.ts';

export interface Rename {
  from: KeyPath;
  to: KeyPath;
}

/** As from `cache` to `cache.dir`. An object at the old key is then the new form. */
export const movesIntoItself = ({ from, to }: Rename): boolean => startsWith(to, from);

/** Where a key ends up. It is the same array where the key has no other name. */
export function underNewName(path: KeyPath, renames: readonly Rename[]): KeyPath {
  const rename = renames.find(
    (one) => startsWith(path, one.from) && !(movesIntoItself(one) && path.length > one.from.length),
  );
  if (!rename) return path;
  return underNewName(
    [...rename.to, ...path.slice(rename.from.length)],
    renames.filter((other) => other !== rename),
  );
}

/** The keys that lead to `keyPath`, the nearest to the top first. */
export const parentsOf = (keyPath: KeyPath): KeyPath[] =>
  keyPath.slice(1).map((_, index) => keyPath.slice(0, index + 1));

export function hasOldKey(config: unknown, rename: Rename): boolean {
  const value = valueAt(config, rename.from);
  if (value === undefined || (movesIntoItself(rename) && isPlainObject(value))) return false;
  return parentsOf(rename.from).every((parent) => isPlainObject(valueAt(config, parent)));
}

/** Gives each rename once, when it is due. The caller moves the key, which can make another due. */
export function* dueRenames(renames: readonly Rename[], isDue: (rename: Rename) => boolean): Generator<Rename> {
  // A key leaves an object before that object moves, and an object arrives before a key is put into it.
  const pending = renames.toSorted(
    (first, second) => second.from.length - first.from.length || first.to.length - second.to.length,
  );
  for (let index = pending.findIndex(isDue); index >= 0; index = pending.findIndex(isDue)) {
    yield* pending.splice(index, 1);
  }
}
