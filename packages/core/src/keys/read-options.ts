// Reads the options that are written as patterns or paths.
import { posix } from 'node:path';
import { fault } from '../errors/error.ts';
import { describeValue } from '../support/describe-value.ts';
import type { LoadOptions, MergeRule } from '../types/options.ts';
import { type KeyPattern, parseKeyPattern } from './key-path.ts';

const NAMED_RULES: readonly unknown[] = ['replace', 'concat', 'unique'];

export function readPattern(pattern: string, option: string): KeyPattern {
  try {
    return parseKeyPattern(pattern);
  } catch (error) {
    throw fault('INVALID', `The option "${option}" has a wrong key pattern. ${(error as Error).message}`);
  }
}

/** A place in the form that the search compares: with slashes, and without `./`. */
export function readSearchPlace(place: string): string {
  const normal = posix.normalize(place.replaceAll('\\', '/'));
  if (/^(\/|[a-z]:|\.\.?(\/|$))|\/$/i.test(normal)) {
    const message = `In the option "searchPlaces", "${place}" is not a file inside the directory that is searched.\nWrite a relative path, such as ".config/donut.json".`;
    throw fault('INVALID', message);
  }
  return normal;
}

/** Fewer stars are more specific. With as many, the pattern that names a key earlier is. */
function bySpecificity(first: KeyPattern, second: KeyPattern): number {
  const starsOf = (pattern: KeyPattern): number[] => pattern.map((step) => Number(step === undefined));
  const count = (pattern: KeyPattern): number => pattern.filter((step) => step === undefined).length;
  return count(first) - count(second) || starsOf(first).join('').localeCompare(starsOf(second).join(''));
}

export function readMergeRules(mergeRules: NonNullable<LoadOptions['mergeRules']>): [KeyPattern, MergeRule][] {
  const table = Object.entries(mergeRules).flatMap(([pattern, rule]): [KeyPattern, MergeRule][] => {
    if (rule === undefined) return [];
    if (typeof rule === 'function' || NAMED_RULES.includes(rule)) return [[readPattern(pattern, 'mergeRules'), rule]];
    const expected = '"replace", "concat", "unique" or a function';
    throw fault('INVALID', `In the option "mergeRules", "${pattern}" must be ${expected}, not ${describeValue(rule)}.`);
  });
  return table.sort(([first], [second]) => bySpecificity(first, second));
}
