// Which reading of a string becomes the value. Where the types do not tell, the validator itself is asked.

import { attempt } from '../calls.ts';
import { formatKeyPath, idOf, type KeyPath } from '../key-paths.ts';
import { MAX_DEPTH } from '../limits.ts';
import { type FlatIssue, flattenIssues } from '../schema/issues.ts';
import type { Validator } from '../schema/vendor-issues.ts';
import { isContainer, isPlainObject, isPromise, ownValue } from '../values.ts';
import type { Known } from './known.ts';
import { describeTypes, joinedReadings, readingsOf } from './readings.ts';

/** Throws the error of a variable, a flag or a reference. */
export type Refuse = (reason: string, kind?: 'LIMIT') => never;

const isDeeperThan = (value: unknown, depth: number): boolean =>
  isContainer(value) && (depth <= 0 || Object.values(value).some((child) => isDeeperThan(child, depth - 1)));

/** A string that is to become the value at a key, or several that are to become an array. */
export class Choice {
  readonly text: string;
  readonly path: KeyPath;
  readonly known: Known;
  /** Set where the validator has said that it does not know the key. */
  isUnknownKey = false;
  readonly #refuse: Refuse;
  readonly #likeliest: unknown;
  /** The current reading, and those that have not been tried yet. */
  readonly #waiting: unknown[];

  constructor(text: string | string[], path: KeyPath, known: Known, refuse: Refuse, hasValidator: boolean) {
    const { fitting, others } = Array.isArray(text) ? joinedReadings(text, known) : readingsOf(text, known);
    this.text = String(text);
    this.path = path;
    this.known = known;
    this.#refuse = refuse;
    this.#likeliest = fitting[0];
    this.#waiting = [...fitting, ...(hasValidator ? others : [])];
  }

  get isOpen(): boolean {
    return this.#waiting.length > (this.#waiting[0] === this.#likeliest ? 1 : 0);
  }

  /** Where the schema accepts no reading, the likeliest stays, so that the error is the schema's own. */
  get value(): unknown {
    const value = this.#waiting.length > 0 ? this.#waiting[0] : this.#likeliest;
    if (value === undefined) {
      const limit = /\d{16}/.test(this.text) ? ' A JavaScript number holds integers up to 2^53.' : '';
      this.#refuse(`${formatKeyPath(this.path)} must be ${describeTypes(this.known)}.${limit}\nCorrect the value.`);
    }
    if (isDeeperThan(value, MAX_DEPTH - this.path.length))
      this.#refuse(`its data is nested over ${MAX_DEPTH} deep.\nFlatten it.`, 'LIMIT');
    return value;
  }

  /** Moves on to the next reading. False where all had been tried. */
  reject(): boolean {
    return this.#waiting.shift() !== undefined;
  }

  rejectAll(): void {
    this.#waiting.length = 0;
  }
}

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

const copyOf = (value: unknown): object => (Array.isArray(value) ? [...value] : isContainer(value) ? { ...value } : {});

/** `base` with each value at its path, where an object joins an object. It copies only what it changes, and that once. */
export function overlay(base: unknown, entries: Iterable<{ path: KeyPath; value: unknown }>): unknown {
  const copies = new Set<unknown>();

  function withMember(parent: unknown, key: string | number, value: unknown): object {
    const copy = copies.has(parent) ? (parent as object) : copyOf(parent);
    copies.add(copy);
    // An assignment to `__proto__` would change the prototype.
    return Object.defineProperty(copy, key, { value, enumerable: true, writable: true, configurable: true });
  }

  function put(lower: unknown, [key, ...rest]: KeyPath, value: unknown): unknown {
    if (key !== undefined) return withMember(lower, key, put(ownValue(lower, key), rest, value));
    if (!isPlainObject(lower) || !isPlainObject(value)) return value;
    return Object.entries(value).reduce<unknown>((joined, [name, member]) => put(joined, [name], member), lower);
  }

  let result = base;
  for (const { path, value } of entries) result = put(result, path, value);
  return result;
}
