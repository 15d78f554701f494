import { fault } from '../errors/error.ts';
import { describeValue, ownValue } from '../support/values.ts';
import type { KeyPath, Layer } from '../types/config.ts';
import { isFromFile } from './layers.ts';

/** The lists that were joined into `merged`, if more than one was. */
function joinedLists(setters: Layer[], merged: unknown): Layer[] | undefined {
  const start = setters.findLastIndex((layer) => !isFromFile(layer) || !Array.isArray(layer.value)) + 1;
  const lists = setters.slice(start);
  let length = 0;
  const first = lists.findLastIndex((layer) => {
    length += (layer.value as unknown[]).length;
    return length === (merged as unknown[]).length;
  });
  return first >= 0 && first < lists.length - 1 ? lists.slice(first) : undefined;
}

function itemOf(lists: Layer[], index: number): Layer[] {
  let rest = index;
  for (const layer of lists) {
    const list = layer.value as unknown[];
    if (rest < list.length) return [{ ...layer, value: list[rest] }];
    rest -= list.length;
  }
  return [];
}

/**
 * The layers that set a key, lowest first, each with its value at that key.
 * An index counts in the merged list, and gives the layer that brought that item.
 */
export function explain(config: { layers: Layer[]; value: unknown }, keyPath: KeyPath): Layer[] {
  if (!Array.isArray(config?.layers))
    throw fault('INVALID', `explain takes the result of load, not ${describeValue(config)}.`);
  if (!Array.isArray(keyPath)) {
    throw fault('INVALID', `explain takes a list of keys, such as ["server", "port"], not ${describeValue(keyPath)}.`);
  }
  let setters = config.layers;
  let merged = config.value;
  for (const key of keyPath) {
    const lists = Array.isArray(merged) ? joinedLists(setters, merged) : undefined;
    setters = lists
      ? itemOf(lists, Number(key))
      : setters.map((layer) => ({ ...layer, value: ownValue(layer.value, key) }));
    setters = setters.filter((layer) => layer.value !== undefined);
    merged = ownValue(merged, key);
  }
  return [...setters];
}
