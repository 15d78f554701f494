// A YAML key with nothing after it is `null` only where it is alone, and where the schema takes that.
import { findLeaves, idOf, startsWith, valueAt } from '@proloader/common/key-paths';
import { keyPathInFile, trace } from '../base/provenance.ts';
import type { Task } from '../base/task.ts';
import { sourceOf } from '../source/source.ts';
import type { KeyPath, Layer } from '../types/config.ts';
import type { Load } from '../types/load.ts';
import type { StandardIssue, StandardResult } from '../types/schema.ts';
import { without } from './copies.ts';

interface Verdict {
  input: unknown;
  result: StandardResult;
}

interface Validator {
  validate(value: unknown): Task<StandardResult>;
  flatten(issues: readonly StandardIssue[], input: unknown): { path: KeyPath; unknownKey?: KeyPath }[];
}

const nullsIn = (root: unknown): KeyPath[] => findLeaves(root, (value) => value === null).map(([keys]) => keys);

/** The paths in a layer of the `null`s that its file has at these places. */
function nullsAt(places: Set<string> | undefined, layer: Layer): KeyPath[] {
  return places?.size ? nullsIn(layer.value).filter((keys) => places.has(idOf(keyPathInFile(layer, keys)))) : [];
}

/** A blank gives way to any other layer that sets its key. Of several blanks, the lowest stays. */
export function dropBlanks(load: Load): void {
  const { layers } = load.report;
  for (const [index, layer] of layers.entries()) {
    const isSetBy = (other: Layer, at: number, keys: KeyPath): boolean => {
      const value = valueAt(other.value, keys);
      return value !== undefined && (at < index || value !== null);
    };
    const givesWay = (keys: KeyPath): boolean =>
      keys.every((key) => typeof key === 'string') && layers.some((other, at) => isSetBy(other, at, keys));
    layer.value = without(layer.value, nullsAt(sourceOf(layer, load)?.blanks, layer).filter(givesWay));
  }
}

/** In its layer the key stays as `undefined`, so that an issue about it still has its line. */
function forget(paths: KeyPath[], load: Load): void {
  const { report } = load;
  const origins = paths.flatMap((path) => trace({ layers: report.layers, value: report.merged }, path).slice(-1));
  for (const layer of report.layers) {
    const places = new Set(
      origins.filter(({ filePath }) => filePath === layer.filePath).map(({ keyPath }) => idOf(keyPath)),
    );
    layer.value = without(layer.value, nullsAt(places, layer), true);
  }
  report.merged = without(report.merged, paths);
}

export function* withoutRefusedBlanks(verdict: Verdict, validator: Validator, load: Load): Task<Verdict> {
  const { input, result } = verdict;
  if (!result.issues) return verdict;
  const blanks = nullsIn(input).filter((path) => {
    const origin = trace({ layers: load.report.layers, value: input }, path).at(-1);
    return origin && sourceOf(origin, load)?.blanks?.has(idOf(origin.keyPath));
  });
  const places = validator.flatten(result.issues, input).flatMap(({ path, unknownKey }) => (unknownKey ? [] : [path]));
  const ids = new Set(places.map(idOf));
  const refused = blanks.filter((path) => ids.has(idOf(path)));
  // The issue of a union may name only the object around the key.
  const paths = refused.length > 0 ? refused : blanks.filter((path) => places.some((place) => startsWith(path, place)));
  if (paths.length === 0) return verdict;

  const rest = without(input, paths);
  const next = { input: rest, result: yield* validator.validate(rest) };
  if (refused.length === 0 && next.result.issues) return verdict;
  forget(paths, load);
  return yield* withoutRefusedBlanks(next, validator, load);
}
