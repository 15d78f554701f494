// What a glob means, where it starts, and which spellings of a file's path it is tried on.

import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { attempt, remembered } from '@proloader/common/calls';
import { isNegated } from '@proloader/common/paths';
import type { Block } from '@proloader/core';
import type picomatch from 'picomatch';

type Test = (path: string) => boolean;

// With `debug`, a glob that gives no regular expression throws instead of matching nothing.
const OPTIONS = { dot: true, posix: true, strictBrackets: true, debug: true, windows: false };
/** An escape, an optional route such as `[[...slug]]`, a class, or parentheses that hold no choice. */
const BRACKETED = /\\.|(\[\[[^\]/:]+\]\])|\[[^\]/]+\]|((?<![?*+@!])\([^()|]*\))/g;

const asText = (text: string): string => text.replace(/[^\w/.-]/g, (sign) => (sign < '\x7f' ? `\\${sign}` : sign));

/** `[post-id]` is no class, since no range leads from t to i. */
const isBadClass = (found: string): boolean => found.startsWith('[') && !attempt(() => new RegExp(found));

/** Turns a glob as people write it into what picomatch reads as they mean it. */
function toPattern(glob: string): Test {
  const pattern = glob.replace(BRACKETED, (found, route, parentheses) =>
    route || parentheses || isBadClass(found) ? found.replace(/(?<!\\)[()[\]]/g, '\\$&') : found,
  );
  return (require('picomatch') as typeof picomatch)(pattern, OPTIONS);
}

/** One glob for each choice of the braces that hold a slash. Inside braces, picomatch's `**` never matches nothing. */
function alternativesOf(glob: string): string[] {
  const open: number[][] = [];
  for (const { 0: sign, index } of glob.matchAll(/\\.|\[.+?\]|[{,}]/g)) {
    if (sign === '{') open.push([]);
    if (sign === '{' || sign === ',') open.at(-1)?.push(index);
    if (sign !== '}') continue;
    const starts = open.pop();
    // picomatch refuses any other unbalanced bracket in these words, but takes this one for text.
    if (!starts) throw new SyntaxError('Missing opening: "{"');
    if (starts.length < 2 || !/\/|\*\*/.test(glob.slice(starts[0], index))) continue;
    const choices = starts.map((start, at) => glob.slice(start + 1, starts[at + 1] ?? index));
    const [before, after] = [glob.slice(0, starts[0]), glob.slice(index + 1)];
    return [...new Set(choices.flatMap((choice) => alternativesOf(before + choice + after)))];
  }
  return [glob];
}

/** A segment of the glob also matches the name that is spelt the same, as `[id]` does. */
function compile(glob: string): Test {
  const segments = (glob.endsWith('/') ? `${glob}**` : glob).split('/');
  const matches = toPattern(segments.join('/'));
  const special = segments.filter((segment) => /[[({|]/.test(segment));
  if (special.length === 0) return matches;
  const variants = new Map<string, Test>();
  return (path) => {
    const names = path.split('/').filter((name) => special.includes(name));
    if (names.length === 0) return matches(path);
    const variant = segments.map((segment) => (names.includes(segment) ? asText(segment) : segment)).join('/');
    return matches(path) || remembered(variants, variant, () => toPattern(variant))(path);
  };
}

/** The config's directory, and the root that goes with it. */
type Start = Record<'directory' | 'root', string>;

const QUIETLY = { throwIfNoEntry: false };

const withSlashes = (path: string): string => (sep === '/' ? path : path.replaceAll(sep, '/'));

const isInside = (path: string): boolean => !path.startsWith('../') && !isAbsolute(path);

/** `relative` alone would be much of what a loader's look-up costs. */
const wayBetween = (from: string, to: string): string =>
  to.startsWith(from + sep) ? to.slice(from.length + 1) : relative(from, to);

/** The compiled globs of one load or loader. It reads a block again for each set of matching blocks. */
export class Globs {
  readonly #compiled = new Map<string, [alternative: string, matches: Test][]>();
  readonly #matchers = new Map<string, Block['matches']>();
  readonly #spellings = new Map<string, string[]>();
  readonly #ways = new Map<string, Map<string, string[]>>();
  /** True under `filePath`, where the config need not belong to the project at the root. */
  readonly #isNamed: boolean;

  constructor(isNamed: boolean) {
    this.#isNamed = isNamed;
  }

  /** What is wrong with a glob, in words that do not quote it. */
  check(glob: string): string | undefined {
    try {
      return void this.#compile(isNegated(glob) ? glob.slice(1) : glob);
    } catch (error) {
      const [, side, bracket] = /^Missing (opening|closing): "(.)"/.exec((error as Error).message) ?? [];
      return side ? `it lacks the ${side} "${bracket}"` : 'it cannot be compiled';
    }
  }

  /** The same arguments give the same function, by which a loader knows a block again. */
  matcher(files: string[], excluded: string[], start: Start): Block['matches'] {
    return remembered(this.#matchers, JSON.stringify([start.directory, start.root, files, excluded]), () => {
      const [isIncluded, isExcluded] = [this.#anyOf(files, start), this.#anyOf(excluded, start)];
      return (filePath) => filePath !== undefined && isIncluded(filePath) && !isExcluded(filePath);
    });
  }

  /** True for a path that matches any glob, but none that starts with `!`. Those alone leave all other paths. */
  #anyOf(globs: string[], start: Start): Test {
    if (globs.length === 0) return () => false;
    const wanted = globs.filter((glob) => !isNegated(glob)).flatMap((glob) => this.#toTests(glob, start));
    const unwanted = globs.filter(isNegated).flatMap((glob) => this.#toTests(glob.slice(1), start));
    return (filePath) =>
      (wanted.length === 0 || wanted.some((test) => test(filePath))) && !unwanted.some((test) => test(filePath));
  }

  /** A glob without a slash matches the base name. */
  #toTests(written: string, start: Start): Test[] {
    return this.#compile(written).map(([glob, matches]) => (filePath) => {
      const name = basename(filePath);
      if (!written.includes('/')) return matches(name);
      return this.#prefixesFor(glob, dirname(filePath), start).some((prefix) => matches(prefix + name));
    });
  }

  /** What stands before a file's name in the paths that a glob is tried on. */
  #prefixesFor(glob: string, parent: string, { directory, root }: Start): string[] {
    if (isAbsolute(glob)) return this.#spellingsOf(parent).map((path) => withSlashes(join(path, sep)));
    const ways = this.#waysTo(parent, directory);
    if (glob.startsWith('../') || ways.some(isInside)) return ways;
    return !this.#isNamed || glob.startsWith('**/') ? this.#waysTo(parent, root) : [];
  }

  /** The relative paths from one directory to another, through each spelling of the two. */
  #waysTo(target: string, start: string): string[] {
    const known = remembered(this.#ways, start, () => new Map<string, string[]>());
    return remembered(known, target, () => {
      const targets = this.#spellingsOf(target);
      const ways = this.#spellingsOf(start).flatMap((from) => targets.map((to) => wayBetween(from, to)));
      return [...new Set(ways)].map((way) => way && `${withSlashes(way)}/`);
    });
  }

  /** The directory as it is given, and with the symlinks on the way to it followed one by one. */
  #spellingsOf(directory: string): string[] {
    return remembered(this.#spellings, directory, () => {
      const parent = dirname(directory);
      if (parent === directory) return [directory];
      const name = basename(directory);
      const spellings = this.#spellingsOf(parent).map((path) => (path === parent ? directory : join(path, name)));
      const real = attempt(() => lstatSync(directory, QUIETLY)?.isSymbolicLink() && realpathSync.native(directory));
      return real ? [...new Set([...spellings, real])] : spellings;
    });
  }

  #compile(glob: string): [alternative: string, matches: Test][] {
    return remembered(this.#compiled, glob, () => alternativesOf(glob).map((each) => [each, compile(each)]));
  }
}
