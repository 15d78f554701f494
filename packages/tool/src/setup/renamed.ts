import { parseSingleKey } from '@proloader/common/key-paths';
import { isObject } from '@proloader/common/values';
import { formatKeyPath, type KeyPath, ProloadError, type Rename } from '@proloader/core';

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
