// Types do not always tell which reading of a string a schema accepts. Then the validator itself is asked.
import { attempt } from '../attempt.ts';
import { idOf, type KeyPath } from '../key-paths.ts';
import { type FlatIssue, flattenIssues } from '../schema/issues.ts';
import type { Validator } from '../schema/vendor-issues.ts';
import { isPromise } from '../values.ts';
import type { Choice } from './choice.ts';
import { overlay } from './overlay.ts';

export type Eventually<T> = T | Promise<T>;

/** Stays synchronous unless the schema is not. */
export const andThen = <T, Result>(
  value: T | PromiseLike<T>,
  next: (value: T) => Eventually<Result>,
): Eventually<Result> => (isPromise(value) ? Promise.resolve(value as PromiseLike<T>).then(next) : next(value as T));

/** An issue counts against the innermost choice that holds its key. */
function rejectedBy(issues: FlatIssue[], choices: Choice[]): Choice[] {
  const byPath = new Map(choices.map((choice) => [idOf(choice.path), choice]));
  const unknownKeys = new Set(issues.flatMap(({ unknownKey }) => (unknownKey ? idOf(unknownKey) : [])));
  const prefixesOf = (path: KeyPath): string[] => path.map((_, index) => idOf(path.slice(0, index + 1)));
  for (const choice of choices) choice.isUnknownKey ||= prefixesOf(choice.path).some((id) => unknownKeys.has(id));
  const owners = issues.flatMap(
    ({ path }) => byPath.get(prefixesOf(path).findLast((id) => byPath.has(id)) ?? '') ?? [],
  );
  return [...new Set(owners)].filter(({ isUnknownKey }) => !isUnknownKey);
}

/** Undefined where the validator throws. The load's own validation reports that, if it happens again. */
function tryValidate(schema: Validator, input: unknown): Eventually<unknown> {
  const result = attempt(() => schema['~standard'].validate(input));
  return isPromise(result) ? Promise.resolve(result).catch(() => undefined) : result;
}

/** Validates `base` with all the choices in it, and moves on those that are refused. So the rounds are few. */
export function consult(schema: Validator, base: unknown, choices: Choice[], sync: boolean): Eventually<void> {
  const input = overlay(base, choices);
  // A function that converts its input may throw on anything but a string.
  const converted = choices.filter(({ known, value }) => !known.isDeclared && typeof value !== 'string');
  let outcome = tryValidate(schema, input);
  if (sync && isPromise(outcome) && converted.length > 0) {
    // zod turns such a throw into a promise, which a sync load cannot wait for. An async schema always gives one.
    const strings = converted.map(({ path, text }) => ({ path, value: text }));
    if (!isPromise(tryValidate(schema, overlay(input, strings)))) outcome = undefined;
  }
  return andThen(outcome, (result) => {
    if (!result && converted.length === 0) for (const choice of choices) choice.rejectAll();
    const rejected = result
      ? rejectedBy(flattenIssues(Object(result).issues ?? [], input, schema), choices)
      : converted;
    return rejected.filter((choice) => choice.reject()).length > 0 ? consult(schema, base, choices, sync) : undefined;
  });
}
