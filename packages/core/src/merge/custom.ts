import { isContainer, isPlainObject, ownValue } from '@proloader/common/values';
import { fault } from '../errors/error.ts';
import { describeValue } from '../support/describe-value.ts';
import { keysOf, membersOf, setMember } from '../support/members.ts';
import type { Layer } from '../types/config.ts';
import type { LoadOptions } from '../types/options.ts';
import { copy } from './copy.ts';
import { mergeParts } from './deep.ts';
import { type Folds, fold } from './fold.ts';
import { type Part, type Rules, rulesUnder } from './rules.ts';

/** Gives `merged` the value of its rule at each key that both parts set. */
function imposeRules(merged: unknown, pair: Part[], rules: Rules): unknown {
  if (rules.below.length === 0 || !isPlainObject(merged)) return merged;
  const result = membersOf(merged);
  for (const key of keysOf(merged)) {
    const under = rulesUnder(rules, key);
    if (!under.here && under.below.length === 0) continue;
    const parts = pair.map(({ layer, value }) => ({ layer, value: ownValue(value, key) }));
    if (parts.some(({ value }) => value === undefined)) continue;
    setMember(
      result,
      key,
      under.here ? mergeParts(parts, under, 'concat', new Map()) : imposeRules(merged[key], parts, under),
    );
  }
  return result;
}

/** Merges with the function of the `merge` option. */
export function mergeWith(
  merge: NonNullable<LoadOptions['merge']>,
  layers: Layer[],
  rules: Rules,
  folds: Folds,
): unknown {
  const parts = layers.map((layer) => ({ layer, value: layer.value }));
  return fold(parts, [], folds, (base, over) => {
    // The function may change its arguments.
    const [lower, upper] = [base, over].map(({ value }) => (rules.below.length > 0 ? copy(value) : value));
    const merged: unknown = merge(lower as object, upper as object);
    if (!isContainer(merged)) {
      throw fault('INVALID', `The option "merge" must return the merged config, not ${describeValue(merged)}.`);
    }
    return imposeRules(merged, [base, over], rules);
  });
}
