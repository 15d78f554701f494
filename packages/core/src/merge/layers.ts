import { isPlainObject } from '@proloader/common/values';
import { fault } from '../errors/error.ts';
import { membersOf } from '../support/members.ts';
import { describeLayer } from '../support/provenance.ts';
import type { Layer, MergeRecord } from '../types/config.ts';
import type { LoadOptions } from '../types/options.ts';
import { mergeWith } from './custom.ts';
import { mergeParts } from './deep.ts';
import type { Folds } from './fold.ts';
import { type RuleTable, rulesAtTop } from './rules.ts';

export interface MergeSettings extends Pick<LoadOptions, 'merge' | 'arrays' | 'schema'> {
  mergeRules: RuleTable;
}

function refuseArrays(layers: Layer[]): void {
  const index = layers.findIndex(({ value }) => Array.isArray(value));
  const [array, above] = [layers[index], layers[index + 1]];
  if (!array || !above) return;
  const message = `Cannot merge ${describeLayer(above)} over ${array.filePath}, which holds an array.\nOnly objects can be merged.`;
  throw fault('INVALID', message, { filePath: array.filePath });
}

export function mergeLayers(
  layers: Layer[],
  { merge, arrays = 'concat', mergeRules }: MergeSettings,
  folds: Folds,
): unknown {
  const rules = rulesAtTop(mergeRules);
  if (merge) return mergeWith(merge, layers, rules, folds);
  refuseArrays(layers);
  // A config that is a class instance takes part as a plain object.
  const parts = layers.map((layer) => ({
    layer,
    value: isPlainObject(layer.value) ? layer.value : membersOf(layer.value as object),
  }));
  return mergeParts(parts, rules, arrays, folds);
}

/** Gives each layer what `trace` must know of the merge that made `value`. */
export function recordMerge(
  layers: Layer[],
  { merge, arrays = 'concat', mergeRules, schema }: MergeSettings,
  value: unknown,
): void {
  const rules: MergeRecord['rules'] = mergeRules.map(([pattern, rule]) => [
    pattern.map((step) => step ?? null),
    typeof rule === 'function' ? 'function' : rule,
  ]);
  const needsValue = merge || rules.some(([, rule]) => rule === 'function' || rule === 'unique');
  const record = { arrays, rules, isCustom: merge !== undefined, ...(schema && needsValue && { value }) };
  for (const layer of layers) layer.provenance = { ...layer.provenance, merge: record };
}
