import { fault } from '../errors/error.ts';
import { describeValue, isObject } from '../support/values.ts';
import type { Layer } from '../types/config.ts';
import type { LoadOptions } from '../types/options.ts';
import { copy } from './copy.ts';
import { mergeDeep } from './deep.ts';

export const isFromFile = (layer: Layer): boolean => layer.filePath !== undefined && layer.kind !== 'variable';

function mergeWith(merge: NonNullable<LoadOptions['merge']>, layers: Layer[]): unknown {
  return layers
    .map((layer) => copy(layer.value) as object)
    .reduce((base, over) => {
      const merged: unknown = merge(base, over);
      if (typeof merged === 'object' && merged !== null) return merged;
      throw fault('INVALID', `The option "merge" must return the merged config, not ${describeValue(merged)}.`);
    });
}

export function mergeLayers(
  layers: Layer[],
  { merge, arrays = 'concat' }: Pick<LoadOptions, 'merge' | 'arrays'>,
): unknown {
  const top = layers.at(-1)?.value;
  if (Array.isArray(top)) return top;
  if (layers.length === 1) return copy(top);
  if (merge) return mergeWith(merge, layers);

  const list = layers.find((layer) => !isObject(layer.value));
  if (list) {
    const { filePath, kind } = layers[layers.indexOf(list) + 1] as Layer;
    const message = `Cannot lay ${filePath ?? `the ${kind}`} over ${list.filePath}, which holds a list.\nOnly objects can be merged.`;
    throw fault('INVALID', message, { filePath: list.filePath });
  }

  // The spread lets a config that is a class instance take part.
  const valuesOf = (some: Layer[]): unknown[] =>
    some.map(({ value }) => copy(Object.getPrototypeOf(value) === Object.prototype ? value : { ...(value as object) }));
  const ofKind = (kind: string): unknown[] => valuesOf(layers.filter((layer) => layer.kind === kind));
  const files = mergeDeep(valuesOf(layers.filter(isFromFile)), arrays);
  return mergeDeep(
    [...ofKind('defaults'), files, ...ofKind('variable'), ...ofKind('overrides')].filter(Boolean),
    'replace',
  );
}
