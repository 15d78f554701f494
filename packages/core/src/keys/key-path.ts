import { fault } from '../errors/error.ts';
import { describeValue } from '../support/values.ts';
import type { KeyPath } from '../types/config.ts';

/** `undefined` stands for any one key or index. */
export type KeyPattern = readonly (string | undefined)[];

const STEP = /\[(\d+)\]|\[("(?:[^"\\]|\\.)*")\]|\['([^']*)'\]|(?:^|(?<!^)\.)([^.[\]]+)|\[(\*)\]/y;

function readKeys<Star>(text: string, star: Star): (string | number | Star)[] {
  if (typeof text !== 'string') throw fault('INVALID', `A key must be a string, not ${describeValue(text)}.`);
  const keys: (string | number | Star)[] = [];
  STEP.lastIndex = 0;
  do {
    const place = STEP.lastIndex + 1;
    try {
      const [, index, doubleQuoted, singleQuoted, bare, starIndex] = STEP.exec(text) as RegExpExecArray;
      if ((bare ?? starIndex) === '*') keys.push(star);
      else keys.push(index ? Number(index) : (singleQuoted ?? bare ?? JSON.parse(doubleQuoted as string)));
    } catch {
      const fix = 'Write it like server.port, list[0] or rules["a.b"].';
      throw fault('INVALID', `Cannot read the key ${JSON.stringify(text)} at character ${place}. ${fix}`);
    }
  } while (STEP.lastIndex < text.length);
  return keys;
}

export function parseKeyPath(key: string): (string | number)[] {
  return readKeys(key, '*');
}

export function parseKeyPattern(pattern: string): KeyPattern {
  return readKeys(pattern, undefined).map((key) => key?.toString());
}

export function formatKeyPath(keyPath: KeyPath): string {
  const steps = keyPath.map((key) =>
    typeof key === 'string' && /^[\p{L}\p{N}_$@/:-]+$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`,
  );
  return steps.join('').replace(/^\./, '') || '(the config)';
}

/** What is left to match under `key`. Undefined where the pattern does not lead there. */
export function patternUnder(pattern: KeyPattern, key: PropertyKey): KeyPattern | undefined {
  const matches = pattern.length > 0 && typeof key !== 'symbol' && (pattern[0] ?? String(key)) === String(key);
  return matches ? pattern.slice(1) : undefined;
}

export function matchesKeyPattern(pattern: string, keyPath: KeyPath): boolean {
  let rest: KeyPattern | undefined = parseKeyPattern(pattern);
  for (const key of keyPath) rest &&= patternUnder(rest, key);
  return rest?.length === 0;
}
