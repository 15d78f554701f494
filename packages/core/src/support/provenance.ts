import { startsWith } from '@proloader/common/key-paths';
import type { KeyPath, Layer, Rename } from '../types/config.ts';

/** Where a layer starts in its file, unless its provenance says otherwise. */
export const usualStart = ({ env }: Pick<Layer, 'env'>): KeyPath => (env === undefined ? [] : ['$env', env]);

/** Names a layer in a message. */
export function describeLayer({ kind, name, filePath }: Pick<Layer, 'kind' | 'name' | 'filePath'>): string {
  if (name) return `the variable ${name}${filePath ? ` of ${filePath}` : ''}`;
  // Only `overrides` can bring a preset that has no file.
  return filePath ?? `the ${kind === 'preset' ? 'overrides' : kind}`;
}

/** Turns a key path under the new names into one under the old. */
export function beforeRenames(keyPath: KeyPath, renamed: readonly Rename[] = []): KeyPath {
  return renamed.reduceRight(
    (keys, { from, to }) => (startsWith(keys, to) ? [...from, ...keys.slice(to.length)] : keys),
    keyPath,
  );
}

/** Turns a key path from the top of a layer into the one at which its file writes the value. */
export function keyPathInFile(layer: Layer, keyPath: KeyPath): KeyPath {
  const { start = usualStart(layer), renamed } = layer.provenance ?? {};
  return [...start, ...beforeRenames(keyPath, renamed)];
}
