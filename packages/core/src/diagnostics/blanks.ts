// A YAML key with nothing after it counts as missing where the schema refuses `null`.
import { findLeaves, idOf, startsWith } from '@proloader/common/key-paths';
import { flattenIssues } from '@proloader/common/schema/issues';
import { without } from '../base/members.ts';
import { trace } from '../base/provenance.ts';
import type { Task } from '../base/task.ts';
import { blanksOf, sourceOf } from '../source/source.ts';
import type { KeyPath } from '../types/config.ts';
import type { Load } from '../types/load.ts';
import type { StandardResult } from '../types/schema.ts';
import { replaceAt } from './blame.ts';

export interface Verdict {
  input: unknown;
  result: StandardResult;
}

/** In its layer the key stays as `undefined`, so that an issue about it still has its line. */
function forget(paths: KeyPath[], load: Load): void {
  const { report } = load;
  const origins = paths.flatMap((path) => trace({ layers: report.layers, value: report.merged }, path).slice(-1));
  for (const layer of report.layers) {
    const places = new Set(
      origins.filter(({ filePath }) => filePath === layer.filePath).map(({ keyPath }) => idOf(keyPath)),
    );
    for (const keys of blanksOf(layer, load, places)) layer.value = replaceAt(layer.value, keys, undefined);
  }
  report.merged = without(report.merged, paths);
}

export function* withoutRefusedBlanks(
  verdict: Verdict,
  validate: (value: unknown) => Task<StandardResult>,
  load: Load,
): Task<Verdict> {
  const { input, result } = verdict;
  if (!result.issues || ![...load.sources.values()].some(({ blanks }) => blanks)) return verdict;
  const blanks = findLeaves(input, (value) => value === null).flatMap(([path]) => {
    const origin = trace({ layers: load.report.layers, value: input }, path).at(-1);
    return origin && sourceOf(origin, load)?.blanks?.has(idOf(origin.keyPath)) ? [path] : [];
  });
  const places = flattenIssues(result.issues, input, load.schema).flatMap(({ path, unknownKey }) =>
    unknownKey ? [] : [path],
  );
  const ids = new Set(places.map(idOf));
  const refused = blanks.filter((path) => ids.has(idOf(path)));
  // The issue of a union may name only the object around the key.
  const paths = refused.length > 0 ? refused : blanks.filter((path) => places.some((place) => startsWith(path, place)));
  if (paths.length === 0) return verdict;

  const rest = without(input, paths);
  const next = { input: rest, result: yield* validate(rest) };
  if (refused.length === 0 && next.result.issues) return verdict;
  forget(paths, load);
  return yield* withoutRefusedBlanks(next, validate, load);
}
