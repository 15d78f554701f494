// Where a layer's values are written, and which layers set a key.
import { findLeaves, idOf, startsWith } from '@proloader/common/key-paths';
import { ownValue } from '@proloader/common/values';
import type { KeyPath, Layer, MergeRecord, Origin } from '../types/config.ts';
import { describeValue, fault } from './errors.ts';

type Loaded = { layers: Layer[]; value: unknown };

export const isFromFile = ({ kind }: Layer): boolean => kind === 'file' || kind === 'preset' || kind === 'global';

const usualStart = ({ env }: Layer): KeyPath => (env === undefined ? [] : ['$env', env]);

/** Where a layer starts in its file. */
export const startOf = (layer: Layer): KeyPath => layer.provenance?.start ?? usualStart(layer);

/** The layer, as one that starts at that place in its file. */
export function startingAt(start: KeyPath, layer: Layer): Layer {
  return start.length > usualStart(layer).length ? { ...layer, provenance: { start } } : layer;
}

/** Turns a layer's key path under the new names into one under the old. */
export function beforeRenames({ provenance }: Layer, keyPath: KeyPath): KeyPath {
  return (provenance?.renamed ?? []).reduceRight(
    (keys, { from, to }) => (startsWith(keys, to) ? [...from, ...keys.slice(to.length)] : keys),
    keyPath,
  );
}

/** Counts the items that have been dropped from an array back in. */
function beforeDrops({ provenance }: Layer, keyPath: KeyPath): KeyPath {
  return (provenance?.dropped ?? []).reduce((keys, item) => {
    const depth = item.length - 1;
    const isAfter = startsWith(keys, item.slice(0, depth)) && Number(keys[depth]) >= Number(item[depth]);
    return isAfter ? keys.with(depth, Number(keys[depth]) + 1) : keys;
  }, keyPath);
}

/** Turns a key path from the top of a layer into the one at which its file writes the value. */
export function keyPathInFile(layer: Layer, keyPath: KeyPath): KeyPath {
  return [...startOf(layer), ...beforeDrops(layer, beforeRenames(layer, keyPath))];
}

export const nullsIn = (root: unknown): KeyPath[] => findLeaves(root, (value) => value === null).map(([keys]) => keys);

/** The paths in a layer of the `null`s that its file has at these places. */
export function nullsAt(places: Set<string> | undefined, layer: Layer): KeyPath[] {
  return places?.size ? nullsIn(layer.value).filter((keys) => places.has(idOf(keyPathInFile(layer, keys)))) : [];
}

function findItem(runs: NonNullable<MergeRecord['runs']>, index: number): [layer: number, index: number] {
  let rest = index;
  for (const [layer, start, length] of runs) {
    if (rest < length) return [layer, start + rest];
    rest -= length;
  }
  return [-1, index];
}

/** As `explain`, and each layer has the `keyPath` at which its file writes the value. */
export function trace(config: Loaded, keyPath: KeyPath): Origin[] {
  if (!Array.isArray(config?.layers)) {
    throw fault('INVALID', `explain takes the result of load, not ${describeValue(config)}.`);
  }
  if (!Array.isArray(keyPath)) {
    const message = `explain takes an array of keys, such as ["server", "port"], not ${describeValue(keyPath)}.`;
    throw fault('INVALID', message);
  }
  let setters = config.layers.map((layer, index) => ({ layer, index, value: layer.value, keys: [] as KeyPath }));
  let record = config.layers.at(-1)?.provenance?.merge;
  for (const key of keyPath) {
    const inner = ownValue(record?.keys, key) as MergeRecord | undefined;
    const [layer, ownKey] = record?.runs ? findItem(record.runs, Number(key)) : [undefined, key];
    const counting = layer === undefined ? !inner?.isSpared && record?.winners : [layer];
    setters = setters
      .filter(({ index, value }) => (!counting || counting.includes(index)) && ownValue(value, ownKey) !== undefined)
      .map((setter) => ({ ...setter, value: ownValue(setter.value, ownKey), keys: [...setter.keys, ownKey] }));
    record = inner;
  }
  return setters.map(({ layer, value, keys }) => {
    const { provenance: _, ...origin } = layer;
    return { ...origin, value, keyPath: keyPathInFile(layer, keys) };
  });
}

/**
 * The layers that set a key, lowest first, each with its value at that key.
 * An index counts in the merged array, and gives the layer that brought that item.
 */
export function explain(config: Loaded, keyPath: KeyPath): Layer[] {
  return trace(config, keyPath).map(({ keyPath: _, ...layer }) => layer);
}
