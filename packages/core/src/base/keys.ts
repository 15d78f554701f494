import { readKeys } from '@proloader/common/key-paths';
import type { KeyPath } from '../types/config.ts';
import type { KeyPattern } from '../types/load.ts';
import { describeValue, fault } from './errors.ts';

function parse<Star>(text: string, star: Star): (string | number | Star)[] {
  if (typeof text !== 'string') throw fault('INVALID', `A key must be a string, not ${describeValue(text)}.`);
  try {
    return readKeys(text, star);
  } catch (error) {
    throw fault('INVALID', (error as Error).message);
  }
}

/** Reads `server.port`, `list[0]` and `rules["a.b"]`. */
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

/** True where a pattern such as `entries.*.out` matches the whole key path. */
export function matchesKeyPattern(pattern: string, keyPath: KeyPath): boolean {
  let rest: KeyPattern | undefined = parseKeyPattern(pattern);
  for (const key of keyPath) rest &&= patternUnder(rest, key);
  return rest?.length === 0;
}
