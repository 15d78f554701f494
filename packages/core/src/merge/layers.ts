import { fault } from '../errors/error.ts';
import { membersOf } from '../support/members.ts';
import { isPlainObject } from '../support/values.ts';
import type { Layer } from '../types/config.ts';
import type { LoadOptions } from '../types/options.ts';
import { copy } from './copy.ts';
import type { RuleTable } from './rules.ts';

export interface MergeSettings extends Pick<LoadOptions, 'merge' | 'arrays'> {
  mergeRules: RuleTable;
}

/** How each result's `layers` were merged, and what they gave before a schema saw it. `explain` reads it. */
export const merges: WeakMap<Layer[], { settings: MergeSettings; value: unknown }> = new WeakMap();

function refuseArrays(layers: Layer[]): void {
  const index = layers.findIndex(({ value }) => Array.isArray(value));
  const [array, above] = [layers[index], layers[index + 1]];
  if (!array || !above) return;
  const upper = above.name ? `the variable ${above.name}` : (above.filePath ?? `the ${above.kind}`);
  const message = `Cannot lay ${upper} over ${array.filePath}, which holds a list.\nOnly objects can be merged.`;
  throw fault('INVALID', message, { filePath: array.filePath });
}

/** Leaves out empty `defaults` and `overrides`, unless a `merge` function expects to see them. */
export function activeLayers(all: Layer[], { merge }: MergeSettings): Layer[] {
  const isIdle = ({ filePath, value }: Layer): boolean => !filePath && Reflect.ownKeys(value as object).length === 0;
  return merge || all.every(isIdle) ? all : all.filter((layer) => !isIdle(layer));
}

function mergeAll(layers: Layer[], { merge, arrays = 'concat', mergeRules }: MergeSettings): unknown {
  const top = layers.at(-1)?.value;
  if (Array.isArray(top)) return top;
  if (layers.length === 1) return copy(top);

  const rules = { here: undefined, below: mergeRules };
  if (merge) {
    const { mergeWith } = require('./custom.ts') as typeof import('./custom.ts');
    return mergeWith(
      merge,
      layers.map((layer) => ({ layer, value: layer.value })),
      rules,
    );
  }
  refuseArrays(layers);
  // A config that is a class instance takes part as a plain object.
  const parts = layers.map((layer) => ({
    layer,
    value: isPlainObject(layer.value) ? layer.value : membersOf(layer.value as object),
  }));
  return (require('./deep.ts') as typeof import('./deep.ts')).mergeParts(parts, rules, arrays);
}

export function mergeLayers(layers: Layer[], settings: MergeSettings): unknown {
  const value = mergeAll(activeLayers(layers, settings), settings);
  merges.set(layers, { settings, value });
  return value;
}
