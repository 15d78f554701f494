// Joins arrays, and records which layer each item came from.

import { isDeepStrictEqual } from 'node:util';
import { remembered } from '@proloader/common/calls';
import type { MergeRecord } from '../types/config.ts';
import type { Part } from './rules.ts';

type Runs = NonNullable<MergeRecord['runs']>;

interface Item {
  layer: number;
  index: number;
  value: unknown;
}

function itemsOf(arrays: Part[]): Item[] {
  return arrays.flatMap((array) =>
    Array.from(array.value as unknown[], (value, index) => ({ layer: array.index, index, value })),
  );
}

function runsOf(items: (Item | undefined)[]): Runs {
  const runs: Runs = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last && item && last[0] === item.layer && last[1] + last[2] === item.index) last[2]++;
    else runs.push([item?.layer ?? -1, item?.index ?? 0, 1]);
  }
  return runs;
}

export function concat(arrays: Part[]): { value: unknown[]; record: MergeRecord } {
  const runs: Runs = arrays.map(({ index, value }) => [index, 0, (value as unknown[]).length]);
  return { value: arrays.flatMap(({ value }) => Array.from(value as unknown[])), record: { runs } };
}

/** Equal values have the same outline, so only those that share one need comparing. */
function outlineOf(value: unknown, depth = 3): string {
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? '' : String(value);
  if (depth === 0) return '';
  const members = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(([, member]) => member.enumerable);
  return members
    .map(([key, member]) => key + outlineOf(member.value, depth - 1))
    .sort()
    .join();
}

function groupByOutline(items: Item[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) remembered(groups, outlineOf(item.value), (): Item[] => []).push(item);
  return groups;
}

/** Keeps the first of the items that are deeply equal. */
export function unique(arrays: Part[]): { value: unknown[]; record: MergeRecord } {
  const seen = new Map<string, unknown[]>();
  const items = itemsOf(arrays).filter(({ value }) => {
    const alike = remembered(seen, outlineOf(value), (): unknown[] => []);
    if (alike.some((other) => isDeepStrictEqual(other, value))) return false;
    alike.push(value);
    return true;
  });
  return { value: items.map(({ value }) => value), record: { runs: runsOf(items) } };
}

/**
 * For an array that a user's function has made. An item is taken to come from the same place in the joined arrays,
 * or else from the highest layer that has it.
 */
export function recognise(merged: unknown[], arrays: Part[]): MergeRecord | undefined {
  if (isDeepStrictEqual(merged, arrays.at(-1)?.value)) return undefined;
  const items = itemsOf(arrays);
  let byValue: Map<unknown, Item> | undefined;
  let byOutline: Map<string, Item[]> | undefined;
  const origins = merged.map((value, index) => {
    const placed = items.length === merged.length ? items[index] : undefined;
    const isEqual = (item: Item): boolean =>
      typeof value === 'object' ? isDeepStrictEqual(item.value, value) : item.value === value;
    if (placed && isEqual(placed)) return placed;
    byValue ??= new Map(items.map((item) => [item.value, item]));
    if (byValue.has(value) || typeof value !== 'object') return byValue.get(value) ?? placed;
    byOutline ??= groupByOutline(items);
    return byOutline.get(outlineOf(value))?.findLast(isEqual) ?? placed;
  });
  return { runs: runsOf(origins) };
}
