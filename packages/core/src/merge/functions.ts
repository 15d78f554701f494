// What a user's function merges: all of each layer under `merge`, or one key under `mergeRules`.
import { isContainer } from '@proloader/common/values';
import type { MergeRecord } from '../types/config.ts';
import type { Load } from '../types/load.ts';
import { recognise } from './arrays.ts';
import { copyFrom } from './copies.ts';
import { type Part, partWith } from './rules.ts';

/** Combines copies of the parts' values in order. It goes on from an earlier fold of the lower ones at the same key. */
export function fold(
  parts: Part[],
  keyPath: readonly PropertyKey[],
  { folds }: Load,
  combine: (base: Part, over: Part) => unknown,
): unknown {
  const id = JSON.stringify(keyPath);
  const known = folds.get(id);
  const earlier = known?.layers.every((index, at) => index === parts[at]?.index) ? known : undefined;
  const done = earlier?.layers.length ?? 0;
  const copies = parts.slice(done).map((part) => partWith(part, copyFrom(part.layer, part.value)));
  const start = earlier ? [partWith(parts[done - 1] as Part, earlier.value)] : [];
  const { value } = [...start, ...copies].reduce((base, over) => partWith(over, combine(base, over)));
  folds.set(id, { layers: parts.map(({ index }) => index), value });
  return value;
}

/** It runs no getter. */
const dataAt = (container: unknown, key: string): unknown =>
  isContainer(container) ? Reflect.getOwnPropertyDescriptor(container, key)?.value : undefined;

/** A function does not tell where the items of its arrays came from, so they are looked for in what it was given. */
export function recordOf(
  merged: unknown,
  parts: Part[],
  seen: Map<unknown, MergeRecord> = new Map(),
): MergeRecord | undefined {
  const containers = parts.filter(({ value }) => isContainer(value) && Array.isArray(value) === Array.isArray(merged));
  if (!isContainer(merged) || containers.length < 2) return undefined;
  if (Array.isArray(merged)) return recognise(merged, containers);
  if (seen.has(merged)) return seen.get(merged);
  const keys: Record<string, MergeRecord> = {};
  seen.set(merged, { keys });
  for (const key of Object.keys(merged)) {
    const inner = containers.map((part) => partWith(part, dataAt(part.value, key)));
    const record = recordOf(dataAt(merged, key), inner, seen);
    if (record) keys[key] = record;
  }
  return Object.keys(keys).length > 0 ? { keys } : undefined;
}
