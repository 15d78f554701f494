import { copy } from './copy.ts';
import type { Part } from './rules.ts';

/** By key, what a user's function has made of which parts. */
export type Folds = Map<string, { parts: Part[]; result: Part }>;

/** Combines copies of the parts' values in order. It goes on from an earlier fold of the lower ones at the same key. */
export function fold(
  parts: Part[],
  keyPath: readonly PropertyKey[],
  folds: Folds,
  combine: (base: Part, over: Part) => unknown,
): unknown {
  const id = JSON.stringify(keyPath);
  const known = folds.get(id);
  const earlier = known?.parts.every(({ layer }, index) => layer === parts[index]?.layer) ? known : undefined;
  const copies = parts.slice(earlier?.parts.length).map(({ layer, value }) => ({ layer, value: copy(value) }));
  const result = [...(earlier ? [earlier.result] : []), ...copies].reduce((base, over) => ({
    layer: over.layer,
    value: combine(base, over),
  }));
  folds.set(id, { parts, result });
  return result.value;
}
