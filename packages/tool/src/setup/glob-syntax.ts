// Turns a glob as people write it into what picomatch reads as they mean it.

import { attempt } from '@proloader/common/attempt';
import { remembered } from '@proloader/common/remembered';
import type picomatch from 'picomatch';

export type Test = (path: string) => boolean;

// With `debug`, a glob that gives no regular expression throws instead of matching nothing.
const OPTIONS = { dot: true, posix: true, strictBrackets: true, debug: true, windows: false };
/** An escape, an optional route such as `[[...slug]]`, a class, or parentheses that hold no choice. */
const BRACKETED = /\\.|(\[\[[^\]/:]+\]\])|\[[^\]/]+\]|((?<![?*+@!])\([^()|]*\))/g;

const asText = (text: string): string => text.replace(/[^\w/.-]/g, (sign) => (sign < '\x7f' ? `\\${sign}` : sign));

/** `[post-id]` is no class, since no range leads from t to i. */
const isBadClass = (found: string): boolean => found.startsWith('[') && !attempt(() => new RegExp(found));

function toPattern(glob: string): Test {
  const pattern = glob.replace(BRACKETED, (found, route, parentheses) =>
    route || parentheses || isBadClass(found) ? found.replace(/(?<!\\)[()[\]]/g, '\\$&') : found,
  );
  return (require('picomatch') as typeof picomatch)(pattern, OPTIONS);
}

/** One glob for each choice of the braces that hold a slash. Inside braces, picomatch's `**` never matches nothing. */
export function alternativesOf(glob: string): string[] {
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
export function compile(glob: string): Test {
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
