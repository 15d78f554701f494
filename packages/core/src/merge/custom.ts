import { fault } from '../errors/error.ts';
import { keysOf, membersOf, setMember } from '../support/members.ts';
import { describeValue, isPlainObject, ownValue } from '../support/values.ts';
import type { LoadOptions } from '../types/options.ts';
import { copy } from './copy.ts';
import { mergeParts } from './deep.ts';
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
      under.here ? mergeParts(parts, under, 'concat', key) : imposeRules(merged[key], parts, under),
    );
  }
  return result;
}

/** Merges with the function of the `merge` option. */
export function mergeWith(merge: NonNullable<LoadOptions['merge']>, parts: Part[], rules: Rules): unknown {
  const top = parts
    .map(({ layer, value }) => ({ layer, value: copy(value) }))
    .reduce((base, over) => {
      // The function may change its arguments.
      const [lower, upper] = [base, over].map(({ value }) => (rules.below.length > 0 ? copy(value) : value));
      const merged: unknown = merge(lower as object, upper as object);
      if (typeof merged !== 'object' || merged === null) {
        throw fault('INVALID', `The option "merge" must return the merged config, not ${describeValue(merged)}.`);
      }
      return { layer: over.layer, value: imposeRules(merged, [base, over], rules) };
    });
  return top.value;
}
