import { basename, isAbsolute, join, relative, sep } from 'node:path';
import { isNegated } from '@proloader/common/paths';
import type { Block } from '@proloader/core';
import type picomatch from 'picomatch';

type Test = (filePath: string) => boolean;

// With `debug`, a glob that gives no regular expression throws instead of matching nothing.
const OPTIONS: picomatch.PicomatchOptions = { dot: true, strictBrackets: true, debug: true, windows: false };

const withSlashes = (path: string): string => (sep === '/' ? path : path.replaceAll(sep, '/'));

/** picomatch refuses any other unbalanced bracket, but takes this one for text. */
function hasStrayBrace(glob: string): boolean {
  let depth = 0;
  for (const [part] of glob.matchAll(/\\.|\[.+?\]|[{}]/g)) {
    if (part === '{') depth++;
    else if (part === '}' && --depth < 0) return true;
  }
  return false;
}

/** The compiled globs of one load or loader. It reads a block again for each set of matching blocks. */
export class Globs {
  readonly #compiled = new Map<string, Test>();
  readonly #matchers = new Map<string, Block['matches']>();

  /** What is wrong with a glob, in words that do not quote it. */
  check(glob: string): string | undefined {
    try {
      this.#compile(isNegated(glob) ? glob.slice(1) : glob);
      return hasStrayBrace(glob) ? 'it lacks the opening "{"' : undefined;
    } catch (error) {
      const [, side, bracket] = /^Missing (opening|closing): "(.)"/.exec((error as Error).message) ?? [];
      return side ? `it lacks the ${side} "${bracket}"` : 'it cannot be compiled';
    }
  }

  /** Globs start at `directory`. The same arguments give the same function, by which a loader knows a block again. */
  matcher(files: string[], excluded: string[], directory: string): Block['matches'] {
    const id = JSON.stringify([directory, files, excluded]);
    const known = this.#matchers.get(id);
    if (known) return known;
    const [isIncluded, isExcluded] = [this.#anyOf(files, directory), this.#anyOf(excluded, directory)];
    const matches: Block['matches'] = (filePath) =>
      filePath !== undefined && isIncluded(filePath) && !isExcluded(filePath);
    this.#matchers.set(id, matches);
    return matches;
  }

  /** True for a path that matches any glob, but none that starts with `!`. Those alone leave all other paths. */
  #anyOf(globs: string[], directory: string): Test {
    if (globs.length === 0) return () => false;
    const wanted = globs.filter((glob) => !isNegated(glob)).map((glob) => this.#toTest(glob, directory));
    const unwanted = globs.filter(isNegated).map((glob) => this.#toTest(glob.slice(1), directory));
    return (filePath) =>
      (wanted.length === 0 || wanted.some((test) => test(filePath))) && !unwanted.some((test) => test(filePath));
  }

  /** A glob without a slash matches the base name. */
  #toTest(glob: string, directory: string): Test {
    const matches = this.#compile(glob);
    if (!glob.includes('/')) return (filePath) => matches(basename(filePath));
    if (isAbsolute(glob)) return (filePath) => matches(withSlashes(filePath));
    // `relative` alone would be most of what a loader's look-up costs.
    const start = join(directory, sep);
    return (filePath) =>
      matches(withSlashes(filePath.startsWith(start) ? filePath.slice(start.length) : relative(directory, filePath)));
  }

  #compile(glob: string): Test {
    const whole = glob.endsWith('/') ? `${glob}**` : glob;
    const test = this.#compiled.get(whole) ?? (require('picomatch') as typeof picomatch)(whole, OPTIONS);
    this.#compiled.set(whole, test);
    return test;
  }
}
