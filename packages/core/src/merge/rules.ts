// Decides which layers' values meet at a key. The merge and `explain` both ask here, so they agree.
import type { KeyPattern } from '../keys/key-path.ts';
import { isPlainObject } from '../support/values.ts';
import type { Layer } from '../types/config.ts';
import type { MergeRule } from '../types/options.ts';

/** One layer's value at some key. */
export interface Part {
  layer: Layer;
  value: unknown;
}

/** The patterns of `mergeRules`, the most specific first. */
export type RuleTable = readonly (readonly [KeyPattern, MergeRule])[];

/** The rules as they stand at one key. */
export interface Rules {
  here: MergeRule | undefined;
  /** True where `here` is the `replace` of an enclosing key. */
  isInherited?: boolean;
  /** What is left of the patterns that lead further down. */
  below: RuleTable;
}

export const isFromFile = (layer: Layer): boolean => layer.filePath !== undefined && layer.kind !== 'variable';

export function rulesUnder({ here, below }: Rules, key: PropertyKey): Rules {
  const matching = typeof key === 'symbol' ? [] : below.filter(([[step = String(key)]]) => step === String(key));
  const own = matching.find(([pattern]) => pattern.length === 1)?.[1];
  const isInherited = !own && here === 'replace';
  return {
    here: isInherited ? here : own,
    isInherited,
    below: matching.flatMap(([pattern, rule]) => (pattern.length > 1 ? [[pattern.slice(1), rule] as const] : [])),
  };
}

/** What `replace` keeps: the top part. Variables are one layer each, but must not undo each other. */
function upperParts(parts: Part[]): Part[] {
  const start = parts.findLastIndex(({ layer }) => layer.kind !== 'variable') + 1;
  return parts.slice(Math.min(start, parts.length - 1));
}

/** Of the `parts` that have a key, those that count there. In a replaced object, only a longer pattern saves any. */
export function partsUnder(owners: Part[], parts: Part[], rules: Rules, under: Rules): Part[] {
  if (rules.here !== 'replace' || !under.isInherited) return owners;
  const upper = upperParts(parts);
  const kept = owners.filter((owner) => upper.includes(owner));
  return kept.length > 0 && under.below.length > 0 ? owners : kept;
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
