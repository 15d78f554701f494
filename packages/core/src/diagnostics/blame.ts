// Finds the layers behind a schema's issue.
import { idOf, isIndex, startsWith, valueAt } from '@proloader/common/key-paths';
import { type FlatIssue, placeOf } from '@proloader/common/schema/issues';
import { isContainer, isPlainObject } from '@proloader/common/values';
import { replaceAt } from '../base/members.ts';
import { isFromFile, trace } from '../base/provenance.ts';
import type { Task } from '../base/task.ts';
import type { Config, KeyPath, Origin } from '../types/config.ts';

export type Merged = Config<unknown, string | undefined>;

/** Validates a value, and returns its issues. */
export type Check = (value: unknown) => Task<FlatIssue[]>;

/** A key that a higher layer sets, to which another key's issue is due. */
export interface Conflict {
  path: KeyPath;
  origin: Origin;
}

const MAX_TRIALS = 10;

/** The keys or indexes that are written with the value `undefined`: all of them, or only one. */
const emptyKeysOf = (value: unknown, only?: string): string[] =>
  isContainer(value)
    ? (only ? [only] : Object.keys(value)).filter((key) => key in value && value[key] === undefined)
    : [];

/** `trace` passes over a file that writes `undefined`, as an unset variable gives in code. */
function writerOfUndefined(config: Merged, path: KeyPath): Origin | undefined {
  const [parentPath, key] = [path.slice(0, -1), String(path.at(-1))];
  const parent = valueAt(config.value, parentPath);
  const isArray = Array.isArray(parent);
  const writers = trace(config, parentPath)
    .filter(isFromFile)
    .flatMap((origin) =>
      emptyKeysOf(origin.value, isArray ? undefined : key).map((written) => ({
        ...origin,
        keyPath: [...origin.keyPath, isArray ? Number(written) : written],
      })),
    );
  if (!isArray) return writers.at(-1);
  // Joining arrays shifts the indexes, and keeps the order.
  const empty = emptyKeysOf(parent);
  return empty.includes(key) ? writers.at(empty.indexOf(key) - empty.length) : undefined;
}

/** The layer that set a value. For a missing key, the last file that set its parent. */
export function blame(config: Merged, path: KeyPath): Origin {
  let origin: Origin | undefined;
  if (path.length > 0) {
    origin = valueAt(config.value, path) === undefined ? writerOfUndefined(config, path) : trace(config, path).at(-1);
  }
  for (let length = path.length - 1; !origin && length > 0; length--) {
    const parents = trace(config, path.slice(0, length));
    // A flag is not wrong for lacking a key that another layer could add.
    const isToBlame = ({ kind }: Origin): boolean => kind === 'variable' || (kind === 'flag' && path.some(isIndex));
    origin = parents.findLast(isFromFile) ?? parents.findLast(isToBlame);
  }
  if (origin) return origin;
  const layers = trace(config, []);
  const file = layers.findLast((layer) => isFromFile(layer) && !layer.env && !layer.block);
  return (file ?? layers.findLast(({ name }) => name === undefined) ?? layers.at(-1)) as Origin;
}

/** The simple values that the layer which set `place` has beside it or its parents, where a higher layer won. */
function* overriddenAround(config: Merged, place: KeyPath): Generator<[path: KeyPath, old: unknown]> {
  for (let length = place.length - 1; length >= 0; length--) {
    const parentPath = place.slice(0, length);
    const setsPlace = ({ value }: Origin): boolean => valueAt(value, place.slice(length)) !== undefined;
    const parent = trace(config, parentPath).findLast(setsPlace)?.value;
    for (const [key, old] of isPlainObject(parent) ? Object.entries(parent) : []) {
      const path = [...parentPath, key];
      if (old !== undefined && !isContainer(old) && old !== valueAt(config.value, path)) yield [path, old];
    }
  }
}

/**
 * Objects are merged, so a preset's keys stay where a config picks another member of a union.
 * This finds the tag: a key that a higher layer changed, and whose old value would end the issue.
 */
export function createConflictFinder(config: Merged, check: Check): (issue: FlatIssue) => Task<Conflict | undefined> {
  // A trial validates the whole config, and most issues ask for the same few.
  const trials = new Map<string, KeyPath[] | undefined>();

  /** Where the issues are if a key has its old value. */
  function* placesWith(path: KeyPath, old: unknown): Task<KeyPath[] | undefined> {
    const id = idOf([...path, typeof old, String(old)]);
    if (trials.has(id)) return trials.get(id);
    try {
      trials.set(id, (yield* check(replaceAt(config.value, path, old))).map(placeOf));
    } catch {
      // A transform threw on a value that the user never gave, which is no news.
      trials.set(id, undefined);
    }
    return trials.get(id);
  }

  return function* (issue) {
    const place = placeOf(issue);
    for (const [path, old] of [...overriddenAround(config, place)].slice(0, MAX_TRIALS)) {
      const overlaps = (other: KeyPath): boolean =>
        startsWith(other, place) || startsWith(place, other) || startsWith(other, path);
      const origin = trace(config, path).at(-1);
      if (!origin) continue;
      const places = yield* placesWith(path, old);
      if (places && !places.some(overlaps)) return { path, origin };
    }
    return undefined;
  };
}
