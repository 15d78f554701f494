import type { KeyPath, Layer } from '../types/config.ts';

/** Where a layer starts in its file: under a key of `package.json`, in `$env` or in `extends`. */
export const starts: WeakMap<Layer, KeyPath> = new WeakMap();

/** Turns a key path from the top of a layer into one from the top of its file. */
export function keyPathIn(layer: Layer, keyPath: KeyPath): KeyPath {
  return [...(starts.get(layer) ?? []), ...keyPath];
}
