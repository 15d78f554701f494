// Decides which layers' values meet at a key.
import { isPlainObject } from '@proloader/common/values';
import { patternUnder } from '../base/keys.ts';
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
  /** Empty where no rule is left. */
  keyPath: readonly PropertyKey[];
  here: MergeRule | undefined;
  /** True where `here` is the `replace` of an enclosing key. */
  isInherited?: boolean;
  /** What is left of the patterns that lead further down. */
  below: RuleTable;
}

const NO_RULES: Rules = { keyPath: [], here: undefined, below: [] };

/** The same layer's value at another key. */
export const partWith = ({ layer, index }: Part, value: unknown): Part => ({ layer, index, value });

export function rulesUnder({ keyPath, here, below }: Rules, key: PropertyKey): Rules {
  if (below.length === 0 && here !== 'replace') return NO_RULES;
  const matching = below.flatMap(([pattern, rule]) => {
    const rest = patternUnder(pattern, key);
    return rest ? [[rest, rule] as const] : [];
  });
  const own = matching.find(([rest]) => rest.length === 0)?.[1];
  const isInherited = !own && here === 'replace';
  const longer = matching.filter(([rest]) => rest.length > 0);
  return { keyPath: [...keyPath, key], here: isInherited ? here : own, isInherited, below: longer };
}

/**
 * What `replace` keeps: the top part. Variables and flags are one layer each, but must not undo each other,
 * and those that set only keys inside the object join the part under them.
 */
export function upperParts(parts: Part[], { keyPath }: Rules): Part[] {
  const last = parts.findLastIndex(({ layer }) => layer.name === undefined);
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
