import { readKeys } from '@proloader/common/key-syntax';
import { fault } from '../errors/error.ts';
import { describeValue } from '../support/describe-value.ts';
import type { KeyPath } from '../types/config.ts';

/** `undefined` stands for any one key or index. */
export type KeyPattern = readonly (string | undefined)[];

function parse<Star>(text: string, star: Star): (string | number | Star)[] {
  if (typeof text !== 'string') throw fault('INVALID', `A key must be a string, not ${describeValue(text)}.`);
  try {
    return readKeys(text, star);
  } catch (error) {
    throw fault('INVALID', (error as Error).message);
  }
}

export function parseKeyPath(key: string): (string | number)[] {
  return parse(key, '*');
}

export function parseKeyPattern(pattern: string): KeyPattern {
  return parse(pattern, undefined).map((key) => key?.toString());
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
