// What differs between two values of a config.
import { isContainer, isModuleNamespace, isPlainObject, ownValue, type PlainObject } from '@proloader/common/values';
import type jsTokens from 'js-tokens';

export interface Change {
  path: (string | number)[];
  /** Undefined for a key that was added. */
  before: unknown;
  /** Undefined for a key that was removed. */
  after: unknown;
}

function withoutLayout(text: string): string {
  const tokens = [...(require('js-tokens') as typeof jsTokens)(text)];
  const significant = tokens.filter(({ type }) => !/Comment$|^WhiteSpace$|^LineTerminator/.test(type));
  return significant.map(({ value }) => value).join(' ');
}

/** True where two texts differ at most in comments and whitespace. */
export function isSameCode(before: string, after: string): boolean {
  return before === after || withoutLayout(before) === withoutLayout(after);
}

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** True for what is compared key by key. */
const isPlain = (value: unknown): value is PlainObject => isPlainObject(value) || isModuleNamespace(value);

/** The state that a built-in keeps outside its properties. */
function contentOf(value: PlainObject): unknown {
  const tag = tagOf(value);
  if (tag === 'Map' || tag === 'Set') return [...(value as unknown as Iterable<unknown>)];
  if (tag === 'Date') return Number(value);
  return ['RegExp', 'URL', 'URLSearchParams', 'Error'].includes(tag) ? String(value) : undefined;
}

/**
 * Compares two values of a config. Each load makes new functions and classes, so these are compared by
 * their source text. What they close over cannot be seen: `onOpaque` is called for each such match.
 */
function createComparer(onOpaque: () => void): (before: unknown, after: unknown) => boolean {
  const assumed = new Map<object, Set<object>>();
  return function isSame(before, after): boolean {
    if (Object.is(before, after)) return true;
    if (typeof before === 'symbol' && typeof after === 'symbol') return before.description === after.description;
    if (typeof before === 'function' && typeof after === 'function') {
      onOpaque();
      return isSameCode(String(before), String(after));
    }
    if (!isContainer(before) || !isContainer(after) || tagOf(before) !== tagOf(after)) return false;
    // A pair that is met again, through a cycle, is decided where it was first met.
    if (assumed.get(before)?.has(after)) return true;
    assumed.set(before, (assumed.get(before) ?? new Set()).add(after));
    if (!(isPlain(before) && isPlain(after)) && !isSame(before.constructor, after.constructor)) return false;
    if (Array.isArray(before) && before.length !== after.length) return false;
    return (
      isSame(contentOf(before), contentOf(after)) &&
      keysOf(before, after).every((key) => isSame(ownValue(before, key), ownValue(after, key)))
    );
  };
}

function keysOf(before: PlainObject, after: PlainObject): string[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])];
}

/**
 * `changed` lists the values that differ, with an array as one value. `unverifiable` lists those that look
 * the same but hold functions or instances that were made anew.
 */
export function compare(beforeRoot: unknown, afterRoot: unknown): { changed: Change[]; unverifiable: Change[] } {
  const changed: Change[] = [];
  const unverifiable: Change[] = [];
  const visited = new Map<object, Set<object>>();

  function visit(path: string[], before: unknown, after: unknown, ancestors: unknown[]): boolean {
    if (isPlain(before) && isPlain(after)) {
      if (ancestors.includes(before) || visited.get(before)?.has(after)) return false;
      const results = keysOf(before, after).map((key) =>
        visit([...path, key], ownValue(before, key), ownValue(after, key), [...ancestors, before]),
      );
      // A changed object that stands under two keys is reported under both.
      if (!results.includes(true)) visited.set(before, (visited.get(before) ?? new Set()).add(after));
      return results.includes(true);
    }
    let isOpaque = false;
    const isSame = createComparer(() => {
      isOpaque = true;
    })(before, after);
    if (!isSame || isOpaque) (isSame ? unverifiable : changed).push({ path, before, after });
    return !isSame;
  }

  visit([], beforeRoot, afterRoot, []);
  return { changed, unverifiable };
}
