// Key paths, and how they are written: `server.port`, `plugins[0]`, `rules["a.b"]`.
import { attempt } from './calls.ts';
import { isPlainObject, ownValue } from './values.ts';

export type KeyPath = readonly (string | number)[];

export function valueAt(root: unknown, keyPath: readonly PropertyKey[]): unknown {
  return keyPath.reduce(ownValue, root);
}

/** The simple values in plain objects and arrays that pass a test, each with its key path. It runs no getter. */
export function findLeaves<Leaf>(
  root: unknown,
  isWanted: (value: unknown) => value is Leaf,
): [keyPath: (string | number)[], leaf: Leaf][] {
  const found: [(string | number)[], Leaf][] = [];
  const [keyPath, outer]: [(string | number)[], Set<unknown>] = [[], new Set()];
  function visit(value: unknown): void {
    if (isWanted(value)) found.push([[...keyPath], value]);
    if (!(Array.isArray(value) || isPlainObject(value)) || outer.has(value)) return;
    outer.add(value);
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      keyPath.push(key);
      visit(Reflect.getOwnPropertyDescriptor(value, key)?.value);
      keyPath.pop();
    }
    outer.delete(value);
  }
  visit(root);
  return found;
}

/** A key path as a key of a map. An index is the same as its spelling as a string. */
export const idOf = (keyPath: readonly PropertyKey[]): string => JSON.stringify(keyPath.map(String));

/** An index matches its own spelling as a string. */
export function startsWith(keyPath: readonly PropertyKey[], prefix: readonly PropertyKey[]): boolean {
  return prefix.length <= keyPath.length && prefix.every((key, index) => String(key) === String(keyPath[index]));
}

/** True for a key at which an array can have an item. `01` is none, as in JavaScript. */
export function isIndex(key: string | number): boolean {
  return /^(0|[1-9]\d*)$/.test(String(key));
}

const STEP = /\[(\d+)\]|\[("(?:[^"\\]|\\.)*")\]|\['([^']*)'\]|(?:^|(?<!^)\.)([^.[\]]+)|\[(\*)\]/y;

/** Gives `star` for each `*` that is not quoted. Throws a `SyntaxError` that says how to write a key. */
export function readKeys<Star>(text: string, star: Star): (string | number | Star)[] {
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
      throw new SyntaxError(`Cannot read the key ${JSON.stringify(text)} at character ${place}. ${fix}`);
    }
  } while (STEP.lastIndex < text.length);
  return keys;
}

export const parseKeyPath = (text: string): (string | number)[] => readKeys(text, '*');

/** The path of one key outside any array. Undefined for anything else, such as a pattern or `__proto__`. */
export function parseSingleKey(key: unknown): string[] | undefined {
  const path = typeof key === 'string' ? attempt(() => parseKeyPath(key)) : undefined;
  const isName = (step: unknown): step is string => typeof step === 'string' && step !== '*' && step !== '__proto__';
  return path?.every(isName) ? path : undefined;
}

export function formatKeyPath(keyPath: readonly (string | number)[]): string {
  const steps = keyPath.map((key) =>
    typeof key === 'string' && /^[\p{L}\p{N}_$@/:-]+$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`,
  );
  return steps.join('').replace(/^\./, '') || '(the config)';
}
