import { parseSingleKey, startsWith } from '@proloader/common/key-paths';
import { isObject } from '@proloader/common/values';
import { formatKeyPath, type KeyPath, ProloadError, parseKeyPath, type Rename } from '@proloader/core';

function refuse(problem: string): never {
  throw new ProloadError({ message: `The option "renamed" ${problem}` });
}

function toKeyPath(key: unknown): KeyPath {
  const keyPath = parseSingleKey(key);
  if (keyPath) return keyPath;
  return refuse(`cannot use ${JSON.stringify(key)}. Write a key such as "server.port", without a star or an index.`);
}

/** Checks the option `renamed`. */
export function toRenames(option: unknown): Rename[] {
  if (option === undefined || option === null) return [];
  if (!isObject(option)) refuse('must be an object from old keys to new ones, such as { listen: "server.port" }.');
  const renames = Object.entries(option).map(([from, to]) => ({ from: toKeyPath(from), to: toKeyPath(to) }));
  const targets = new Map(renames.map(({ from, to }) => [formatKeyPath(from), formatKeyPath(to)]));
  for (const start of targets.keys()) {
    const chain = new Set([start]);
    // The loop also meets the keys that it adds.
    for (const key of chain) {
      const next = targets.get(key);
      if (next === start) refuse(`leads from "${start}" back to itself.`);
      if (next) chain.add(next);
    }
  }
  return renames;
}

/** As secrets are matched: whatever the case, `_` and `-`. */
const looseKeys = (keyPath: KeyPath): string[] => keyPath.map((key) => String(key).toLowerCase().replace(/[_-]/g, ''));

/** The pattern for what `pattern` matches at or under `from`, once that is at `to`. */
function moved(pattern: KeyPath, from: KeyPath, to: KeyPath): KeyPath | undefined {
  const [steps, keys] = [looseKeys(pattern), looseKeys(from)];
  if (steps.join('') === keys.join('')) return to;
  const shared = steps.slice(0, keys.length).map((step, index) => (step === '*' ? (keys[index] as string) : step));
  return startsWith(keys, shared) ? [...to, ...pattern.slice(keys.length)] : undefined;
}

/** A secret is one under its old name and under its new one. */
export function withRenamedSecrets(secrets: readonly string[], renames: readonly Rename[]): string[] {
  const toPattern = (keyPath: KeyPath): string => formatKeyPath(keyPath).replaceAll('["*"]', '[*]');
  let all = [...secrets];
  // One round for each step of the longest chain.
  for (const _ of renames) {
    const more = all
      .map(parseKeyPath)
      .flatMap((pattern) => renames.flatMap(({ from, to }) => [moved(pattern, from, to), moved(pattern, to, from)]));
    const size = all.length;
    all = [...new Set([...all, ...more.filter((pattern) => pattern !== undefined).map(toPattern)])];
    if (all.length === size) break;
  }
  return all;
}
