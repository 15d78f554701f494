// A reference or a module that cannot be resolved stays in its layer as text, and is an error if the merge keeps it.
import { findLeaves, idOf, startsWith } from '@proloader/common/key-paths';
import { keyPathInFile, trace } from '../base/provenance.ts';
import type { KeyPath, Layer } from '../types/config.ts';
import type { Load } from '../types/load.ts';

interface Unresolved {
  keys: KeyPath;
  text: string;
  error: unknown;
}

const isString = (value: unknown): value is string => typeof value === 'string';

const placeOf = ({ kind, filePath = '', name = '' }: Layer, keyPath: KeyPath): string =>
  idOf([kind, filePath, name, ...keyPath]);

/** `keys` lead from the top of the layer to the text. Once the merge is done, the value has been kept. */
export function failIfKept(layer: Layer, keys: KeyPath, error: unknown, { unresolved, report }: Load): void {
  if (report.merged !== undefined) throw error;
  const place = placeOf(layer, keyPathInFile(layer, keys));
  if (!unresolved.has(place)) unresolved.set(place, error);
}

export function unresolvedIn(layer: Layer, { unresolved }: Load): Unresolved[] {
  return findLeaves(layer.value, isString).flatMap(([keys, text]) => {
    const error = unresolved.get(placeOf(layer, keyPathInFile(layer, keys)));
    return error ? { keys, text, error } : [];
  });
}

export function refuseUnresolved(value: unknown, load: Load): void {
  const { layers } = load.report;
  const all = layers.flatMap((layer) => unresolvedIn(layer, load));
  for (const [keys, kept] of findLeaves(value, isString)) {
    const suspects = all.filter(({ text }) => kept.includes(text));
    const suspect = suspects.findLast((one) => startsWith(keys, one.keys)) ?? suspects.at(-1);
    if (!suspect) continue;
    // A string that no layer has there is the work of a user's function.
    const origin = trace({ layers, value }, keys).findLast((setter) => setter.value === kept);
    const error = origin ? load.unresolved.get(placeOf(origin, origin.keyPath)) : suspect.error;
    if (error) throw error;
  }
}
