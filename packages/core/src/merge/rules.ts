// Decides which layers' values meet at a key.
import { isDeepStrictEqual } from 'node:util';
import { isPlainObject } from '@proloader/common/values';
import { isFromFile } from '../base/provenance.ts';
import type { Layer } from '../types/config.ts';
import type { RuleTable } from '../types/load.ts';
import type { MergeRule } from '../types/options.ts';

/** One layer's value at some key. */
export interface Part {
  layer: Layer;
  /** Of the layer, in the result's `layers`. */
  index: number;
  value: unknown;
}

/** The rules as they stand at one key. */
export interface Rules {
  keyPath: readonly PropertyKey[];
  here: MergeRule | undefined;
  /** True where `here` is the `replace` of an enclosing key. */
  isInherited?: boolean;
  /** What is left of the patterns that lead further down. */
  below: RuleTable;
}

export function rulesUnder({ keyPath, here, below }: Rules, key: PropertyKey): Rules {
  const matching = typeof key === 'symbol' ? [] : below.filter(([[step = String(key)]]) => step === String(key));
  const own = matching.find(([pattern]) => pattern.length === 1)?.[1];
  const isInherited = !own && here === 'replace';
  return {
    keyPath: [...keyPath, key],
    here: isInherited ? here : own,
    isInherited,
    below: matching.flatMap(([pattern, rule]) => (pattern.length > 1 ? [[pattern.slice(1), rule] as const] : [])),
  };
}

/**
 * What `replace` keeps: the top part. Variables are one layer each, but must not undo each other,
 * and those that set only keys inside the object join the part under them.
 */
export function upperParts(parts: Part[], { keyPath }: Rules): Part[] {
  const last = parts.findLastIndex(({ layer }) => layer.kind !== 'variable');
  const joins = parts.slice(last + 1).every(({ layer }) => (layer.provenance?.sets?.length ?? 0) > keyPath.length);
  return parts.slice(joins ? Math.max(last, 0) : last + 1);
}

/** The parts that make up the merged value, lowest first. The others are overridden. */
export function combiningParts(all: Part[], { here }: Rules, arrays: 'concat' | 'replace'): Part[] {
  if (typeof here === 'function') return all;
  const parts = all.filter((part, index) => part.value !== all[index + 1]?.value);
  const top = parts.at(-1);
  if (!top) return [];
  const joinsArrays = (layer: Layer): boolean =>
    here ? here !== 'replace' : arrays === 'concat' && isFromFile(layer) && isFromFile(top.layer);
  const combines = ({ layer, value }: Part): boolean =>
    Array.isArray(top.value)
      ? Array.isArray(value) && joinsArrays(layer)
      : isPlainObject(top.value) && isPlainObject(value);

  const kept = parts.slice(parts.findLastIndex((part) => part !== top && !combines(part)) + 1);
  // The files are merged first. An object that they end in lies over the defaults, whatever it replaced.
  const [lowest, first] = [parts[0] as Part, kept[0] as Part];
  const keepsDefaults = lowest.layer.kind === 'defaults' && isFromFile(first.layer) && isPlainObject(lowest.value);
  return keepsDefaults && combines(lowest) ? [lowest, ...kept] : kept;
}

/** Equal values have the same outline, so only those that share one need comparing. */
function outlineOf(value: unknown, depth: number): string {
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? '' : String(value);
  if (depth === 0) return '';
  const members = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(([, member]) => member.enumerable);
  return members
    .map(([key, member]) => key + outlineOf(member.value, depth - 1))
    .sort()
    .join();
}

/** Keeps the first of the items that are deeply equal. */
export function unique<Item extends { value: unknown }>(items: Item[]): Item[] {
  const seen = new Map<string, unknown[]>();
  return items.filter(({ value: item }) => {
    const outline = outlineOf(item, 3);
    const alike = seen.get(outline) ?? [];
    if (alike.some((other) => isDeepStrictEqual(other, item))) return false;
    seen.set(outline, alike);
    alike.push(item);
    return true;
  });
}

/** The items of arrays, one after another, each with its layer and its index there. */
export function itemsOf(arrays: Part[]): { value: unknown; from: [number, number] }[] {
  return arrays.flatMap((array) =>
    Array.from(array.value as unknown[], (value, index) => ({ value, from: [array.index, index] as [number, number] })),
  );
}
