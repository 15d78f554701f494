// What a user's function merges: all of each layer under `merge`, or one key under `mergeRules`.
import { isDeepStrictEqual } from 'node:util';
import { isContainer } from '@proloader/common/values';
import { copy } from '../base/members.ts';
import type { MergeRecord } from '../types/config.ts';
import type { Load } from '../types/load.ts';
import { itemsOf, type Part } from './rules.ts';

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
  const copies = parts.slice(done).map((part) => ({ ...part, value: copy(part.value) }));
  const start = earlier ? [{ ...(parts[done - 1] as Part), value: earlier.value }] : [];
  const { value } = [...start, ...copies].reduce((base, over) => ({ ...over, value: combine(base, over) }));
  folds.set(id, { layers: parts.map(({ index }) => index), value });
  return value;
}

/** An item is taken to come from the same place in the joined arrays, or else from the highest layer that has it. */
function recogniseItems(merged: unknown[], arrays: Part[]): MergeRecord['items'] {
  const items = itemsOf(arrays);
  const byValue = new Map(items.map((item) => [item.value, item]));
  return merged.map((value, index) => {
    const placed = items.length === merged.length ? items[index] : undefined;
    const isEqual = (item: { value: unknown }): boolean => isDeepStrictEqual(item.value, value);
    return (
      (placed && isEqual(placed) ? placed : (byValue.get(value) ?? items.findLast(isEqual) ?? placed))?.from ?? null
    );
  });
}

/** It runs no getter. */
const dataAt = (container: unknown, key: string): unknown =>
  isContainer(container) ? Reflect.getOwnPropertyDescriptor(container, key)?.value : undefined;

/** A function does not tell where the items of its arrays came from, so they are looked for in what it was given. */
export function recordOf(merged: unknown, parts: Part[], seen: Map<unknown, MergeRecord> = new Map()): MergeRecord {
  const containers = parts.filter(({ value }) => isContainer(value) && Array.isArray(value) === Array.isArray(merged));
  if (!isContainer(merged) || containers.length < 2) return {};
  if (Array.isArray(merged)) {
    return isDeepStrictEqual(merged, containers.at(-1)?.value) ? {} : { items: recogniseItems(merged, containers) };
  }
  const known = seen.get(merged);
  if (known) return known;
  const keys: Record<string, MergeRecord> = {};
  seen.set(merged, { keys });
  for (const key of Object.keys(merged)) {
    const inner = containers.map((part) => ({ ...part, value: dataAt(part.value, key) }));
    const record = recordOf(dataAt(merged, key), inner, seen);
    if (Object.keys(record).length > 0) keys[key] = record;
  }
  return Object.keys(keys).length > 0 ? { keys } : {};
}
