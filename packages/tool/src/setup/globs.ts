import { basename, isAbsolute, join, relative, sep } from 'node:path';
import type picomatch from 'picomatch';

type Test = (filePath: string) => boolean;

// With `debug`, a glob that gives no regular expression throws instead of matching nothing.
const OPTIONS: picomatch.PicomatchOptions = { dot: true, strictBrackets: true, debug: true, windows: false };

// `!(a|b)` is a glob of its own, and no negation.
const isNegated = (glob: string): boolean => /^!(?!\()/.test(glob);

const withSlashes = (path: string): string => (sep === '/' ? path : path.replaceAll(sep, '/'));

// A glob is checked again for each set of matching blocks, and many configs have the same globs.
const compiled = new Map<string, Test>();

function compile(glob: string): Test {
  const whole = glob.endsWith('/') ? `${glob}**` : glob;
  const test = compiled.get(whole) ?? (require('picomatch') as typeof picomatch)(whole, OPTIONS);
  compiled.set(whole, test);
  return test;
}

/** What is wrong with a glob, in words that do not quote it. */
export function checkGlob(glob: string): string | undefined {
  try {
    compile(isNegated(glob) ? glob.slice(1) : glob);
    return undefined;
  } catch (error) {
    const [, side, bracket] = /^Missing (opening|closing): "(.)"/.exec((error as Error).message) ?? [];
    return side ? `it lacks the ${side} "${bracket}"` : 'it cannot be compiled';
  }
}

function toTest(glob: string, directory: string): Test {
  const matches = compile(glob);
  if (!glob.includes('/')) return (filePath) => matches(basename(filePath));
  if (isAbsolute(glob)) return (filePath) => matches(withSlashes(filePath));
  // `relative` alone would be most of what a loader's look-up costs.
  const start = join(directory, sep);
  return (filePath) =>
    matches(withSlashes(filePath.startsWith(start) ? filePath.slice(start.length) : relative(directory, filePath)));
}

/** True for a path that matches any glob, but none that starts with `!`. Those alone leave all other paths. */
function anyOf(globs: string[], directory: string): Test {
  const wanted = globs.filter((glob) => !isNegated(glob)).map((glob) => toTest(glob, directory));
  const unwanted = globs.filter(isNegated).map((glob) => toTest(glob.slice(1), directory));
  if (globs.length === 0) return () => false;
  return (filePath) =>
    (wanted.length === 0 || wanted.some((test) => test(filePath))) && !unwanted.some((test) => test(filePath));
}

/** Globs start at `directory`. One without a slash matches the base name. */
export function createMatcher(
  files: string[],
  excluded: string[],
  directory: string,
): (filePath: string | undefined) => boolean {
  const [isIncluded, isExcluded] = [anyOf(files, directory), anyOf(excluded, directory)];
  return (filePath) => filePath !== undefined && isIncluded(filePath) && !isExcluded(filePath);
}
