// What follows where the schema refuses the merged value. It is the entry of a lazy file.
import { idOf, startsWith } from '@proloader/common/key-paths';
import { type FlatIssue, flattenIssues } from '@proloader/common/schema/issues';
import { without } from '../base/members.ts';
import { nullsAt, nullsIn, trace } from '../base/provenance.ts';
import type { Task } from '../base/task.ts';
import { sourceOf } from '../source/source.ts';
import type { KeyPath } from '../types/config.ts';
import type { Load } from '../types/load.ts';
import type { StandardIssue, StandardResult, StandardSchema } from '../types/schema.ts';
import type { Merged } from './blame.ts';
import { schemaError } from './schema-error.ts';

const isAboutSchemaKey = ({ path = [] }: StandardIssue): boolean =>
  (typeof path[0] === 'object' ? path[0].key : path[0]) === '$schema';

/** The YAML keys with nothing after them that the issues may be about. `isSure` where an issue names each. */
function blanksBehind(issues: FlatIssue[], input: unknown, load: Load): { paths: KeyPath[]; isSure: boolean } {
  const blanks = nullsIn(input).filter((path) => {
    const origin = trace({ layers: load.report.layers, value: input }, path).at(-1);
    return origin && sourceOf(origin, load)?.blanks?.has(idOf(origin.keyPath));
  });
  const places = issues.flatMap(({ path, unknownKey }) => (unknownKey ? [] : [path]));
  const ids = new Set(places.map(idOf));
  const named = blanks.filter((path) => ids.has(idOf(path)));
  if (named.length > 0) return { paths: named, isSure: true };
  // The issue of a union may name only the object around the key.
  return { paths: blanks.filter((path) => places.some((place) => startsWith(path, place))), isSure: false };
}

/** In its layer the key stays as `undefined`, so that an issue about it still has its line. */
function forgetBlanks(paths: KeyPath[], { report }: Load): void {
  const origins = paths.flatMap((path) => trace({ layers: report.layers, value: report.merged }, path).slice(-1));
  for (const layer of report.layers) {
    const places = new Set(
      origins.filter(({ filePath }) => filePath === layer.filePath).map(({ keyPath }) => idOf(keyPath)),
    );
    layer.value = without(layer.value, nullsAt(places, layer), true);
  }
  report.merged = without(report.merged, paths);
}

/**
 * The schema has refused `given`, which lacks the config's `$schema`. This asks it again with that key if it wants it,
 * and without each blank that may not be `null`. It returns the schema's output, or throws its issues.
 */
export function* retryOrThrow(
  config: Merged,
  given: unknown,
  refusal: StandardResult,
  validate: (value: unknown) => Task<StandardResult>,
  load: Load,
): Task<unknown> {
  const flatten = ({ issues = [] }: StandardResult, value: unknown): FlatIssue[] =>
    flattenIssues(issues, value, load.schema as StandardSchema);
  function* check(value: unknown): Task<FlatIssue[]> {
    return flatten(yield* validate(value), value);
  }

  let input = refusal.issues?.some(isAboutSchemaKey) ? config.value : given;
  let result = input === given ? refusal : yield* validate(input);
  const hasBlanks = [...load.sources.values()].some(({ blanks }) => blanks);
  while (hasBlanks && result.issues) {
    const { paths, isSure } = blanksBehind(flatten(result, input), input, load);
    if (paths.length === 0) break;
    const rest = without(input, paths);
    const next = yield* validate(rest);
    if (next.issues && !isSure) break;
    forgetBlanks(paths, load);
    [input, result] = [rest, next];
  }
  if (!result.issues) return result.value;
  throw yield* schemaError({ ...config, value: input }, flatten(result, input), check, load.namespace);
}
