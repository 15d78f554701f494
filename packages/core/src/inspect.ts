// The public functions for looking into a result and at keys.

import * as syntax from '@proloader/common/key-syntax';
import * as spelling from '@proloader/common/spelling';
import { optional } from './layers/on-demand.ts';
import { merging } from './merge/merger.ts';
import type { KeyPath, Layer, Origin } from './types/config.ts';

type Loaded = { layers: Layer[]; value: unknown };

/**
 * The layers that set a key, lowest first, each with its value at that key.
 * An index counts in the merged array, and gives the layer that brought that item.
 */
export function explain(config: Loaded, keyPath: KeyPath): Layer[] {
  return trace(config, keyPath).map(({ keyPath: _, ...layer }) => layer);
}

/** As `explain`, and each layer has the `keyPath` at which its file writes the value. */
export function trace(config: Loaded, keyPath: KeyPath): Origin[] {
  return merging().trace(config, keyPath);
}

/** Reads `server.port`, `list[0]` and `rules["a.b"]`. */
export function parseKeyPath(key: string): (string | number)[] {
  return optional().parseKeyPath(key);
}

/** Writes a key path as `parseKeyPath` reads it. */
export function formatKeyPath(keyPath: KeyPath): string {
  return syntax.formatKeyPath(keyPath);
}

/** True where a pattern such as `entries.*.out` matches the whole key path. */
export function matchesKeyPattern(pattern: string, keyPath: KeyPath): boolean {
  return optional().matchesKeyPattern(pattern, keyPath);
}

/** The known name that `name` is most likely a typo of. Undefined where none is near. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  return spelling.nearestName(name, known);
}
