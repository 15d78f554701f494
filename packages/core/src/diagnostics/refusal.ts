// What follows where the schema refuses the merged value. It is the entry of a lazy file.
import { formatKeyPath, idOf, startsWith, valueAt } from '@proloader/common/key-paths';
import { type FlatIssue, flattenIssues, placeOf } from '@proloader/common/schema/issues';
import { hidesOtherKeys, pathOf } from '@proloader/common/schema/vendor-issues';
import { hasSecretName, URL_PASSWORD, withoutEcho } from '@proloader/common/secrets';
import { isContainer } from '@proloader/common/values';
import { describeLayer, fault, nameFieldOf, type ProloadError } from '../base/errors.ts';
import { replaceAt, without } from '../base/members.ts';
import { nullsAt, nullsIn, trace } from '../base/provenance.ts';
import type { Task } from '../base/task.ts';
import { sourceOf } from '../source/source.ts';
import type { KeyPath, Origin, SchemaIssue } from '../types/config.ts';
import type { Load } from '../types/load.ts';
import type { StandardIssue, StandardResult, StandardSchema } from '../types/schema.ts';
import { blame, type Check, type Conflict, createConflictFinder, type Merged } from './blame.ts';

const MAX_SHOWN = 20;
const MAX_ROUNDS = 20;
const RULE_FIELDS = ['code', 'kind', 'type', 'origin', 'format', 'minimum', 'maximum', 'inclusive', 'requirement'];

/** valibot stops at an object's first unknown key, so it is asked again without that one. */
function* withEveryUnknownKey(issues: FlatIssue[], input: unknown, check: Check): Task<FlatIssue[]> {
  const all = [...issues];
  const known = new Set<string>();
  const isNew = ({ cause, unknownKey }: FlatIssue): boolean => {
    const id = JSON.stringify(unknownKey);
    return hidesOtherKeys(cause) && unknownKey !== undefined && !known.has(id) && Boolean(known.add(id));
  };
  let rest = input;
  let found = issues.filter(isNew);
  for (let round = 1; found.length > 0 && round < MAX_ROUNDS; round++) {
    rest = found.reduce((value, { path }) => replaceAt(value, path, undefined), rest);
    found = (yield* check(rest)).filter(isNew);
    for (const issue of found) all.push(issue);
  }
  return all;
}

/** A validator's own issue holds its input, often the whole config. And its message may quote a value. */
function withoutSettings(issue: FlatIssue, input: unknown): Omit<SchemaIssue, 'filePath'> {
  const { message, path } = issue;
  const isPrivate = isContainer(valueAt(input, path)) || hasSecretName(path) || message.search(URL_PASSWORD) >= 0;
  const fields = RULE_FIELDS.map((name) => [name, Reflect.get(issue.cause, name)]);
  const cause = Object.fromEntries(fields.filter(([, field]) => /string|number|boolean/.test(typeof field)));
  return { ...issue, message: isPrivate && !issue.unknownKey ? withoutEcho(message) : message, cause };
}

function toIssue(issue: Omit<SchemaIssue, 'filePath'>, origin: Origin, conflict: Conflict | undefined): SchemaIssue {
  const { filePath, keyPath, env, block, line, column, suggestion } = origin;
  const conflictsWith = conflict && {
    path: conflict.path,
    filePath: conflict.origin.filePath,
    ...nameFieldOf(conflict.origin),
  };
  const optional = {
    env,
    block,
    ...nameFieldOf(origin),
    line,
    column,
    suggestion: issue.unknownKey && suggestion,
    conflictsWith,
  };
  const present = Object.entries(optional).filter(([, value]) => value !== undefined);
  return { ...issue, filePath, keyPath, ...Object.fromEntries(present) };
}

function describe({ path, message, suggestion }: SchemaIssue, origin: Origin, conflict: Conflict | undefined): string {
  const cause = conflict ? `, given ${formatKeyPath(conflict.path)} in ${describeLayer(conflict.origin)}` : '';
  const hint = suggestion ? ` Did you mean ${suggestion}?` : '';
  return `  ${formatKeyPath(path)}: ${message} (in ${describeLayer(origin)}${cause})${hint}`;
}

/** `check` runs the schema again, on values that differ from the config's in one key. */
function* schemaError(config: Merged, given: FlatIssue[], check: Check, namespace: string): Task<ProloadError> {
  const found = yield* withEveryUnknownKey(given, config.value, check);
  const findConflict = createConflictFinder(config, check);
  const issues: SchemaIssue[] = [];
  const lines = [`The ${namespace} config is not valid:`];
  for (const flat of found) {
    const isShown = issues.length < MAX_SHOWN;
    const origin = blame(config, placeOf(flat));
    const conflict = isShown && !flat.missing ? yield* findConflict(flat) : undefined;
    const issue = toIssue(withoutSettings(flat, config.value), origin, conflict);
    issues.push(issue);
    if (isShown) lines.push(describe(issue, origin, conflict));
  }
  if (issues.length > MAX_SHOWN) lines.push(`  and ${issues.length - MAX_SHOWN} more`);
  return fault('SCHEMA', [...lines, 'Correct these settings.'].join('\n'), { filePath: config.filePath, issues });
}

const isAboutSchemaKey = (issue: StandardIssue): boolean => pathOf(issue)[0] === '$schema';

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
