import { isPlainObject, isPromise, type PlainObject } from '@proloader/common/values';
import type deepmerge from 'deepmerge';
import { fault } from '../errors/error.ts';
import { copyMember, isAccessor, keysOf, setMember } from '../support/members.ts';
import { copy } from './copy.ts';
import { type Folds, fold } from './fold.ts';
import { combiningParts, type Part, partsUnder, type Rules, rulesUnder } from './rules.ts';
import { unique } from './unique.ts';

type Owners = Record<PropertyKey, Part[]>;

/** The objects that have been merged, by the layers and values that went into them. */
type Results = Map<unknown, Results> & { result?: PlainObject };

const JOINING: deepmerge.Options = { clone: false, arrayMerge: (lower, upper) => lower.concat(upper) };

/**
 * For each key, the parts that have it. deepmerge would run the getters of the objects themselves, so it joins these
 * indexes. It rebuilds its base at each call, so it gets halves.
 */
function ownersByKey(parts: Part[]): Owners {
  if (parts.length === 1) return Object.fromEntries(keysOf(parts[0]?.value as object).map((key) => [key, parts]));
  const middle = Math.floor(parts.length / 2);
  // deepmerge drops each key that its base inherits, such as `constructor`.
  const lower = Object.setPrototypeOf(ownersByKey(parts.slice(0, middle)), null);
  return (require('deepmerge') as typeof deepmerge)<Owners>(lower, ownersByKey(parts.slice(middle)), JOINING);
}

function applyFunction(
  rule: (base: unknown, over: unknown) => unknown,
  parts: Part[],
  { keyPath }: Rules,
  folds: Folds,
): unknown {
  return fold(parts, keyPath, folds, ({ value: base }, { value: over }) => {
    const merged = rule(base, over);
    if (merged !== undefined && !(isPromise(merged) && merged !== base && merged !== over)) return merged;
    const given = merged ? 'a promise' : 'undefined';
    const message = `The function in "mergeRules" for the key "${String(keyPath.at(-1))}" must return the merged value, not ${given}.`;
    throw fault('INVALID', message);
  });
}

/** Merges the values that layers have at one key, lowest first, into a value that shares no plain object with them. */
export function mergeParts(roots: Part[], rootRules: Rules, arrays: 'concat' | 'replace', folds: Folds): unknown {
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => copy(value, copies);
  const results: Results = new Map();

  function resultsOf(parts: Part[], { here, below }: Rules): Results {
    // Patterns end, so a cycle soon leaves them behind.
    if (below.length > 0) return new Map();
    const steps = [here, ...parts.flatMap(({ layer, value }) => [layer, value])];
    return steps.reduce<Results>(
      (node, step) => node.get(step) ?? (node.set(step, new Map()).get(step) as Results),
      results,
    );
  }

  function mergeMember(target: PlainObject, key: PropertyKey, owners: Part[], rules: Rules): void {
    const setters = owners.filter(
      ({ value }) => isAccessor(value as object, key) || (value as PlainObject)[key] !== undefined,
    );
    if (setters.length < 2) {
      copyMember(target, (setters[0] ?? owners[0])?.value as object, key, copyOf);
      return;
    }
    const parts = setters
      .map(({ layer, value }) => ({ layer, value: (value as PlainObject)[key] }))
      .filter(({ value }) => value !== undefined);
    const isEnumerable = setters.some(({ value }) => Object.prototype.propertyIsEnumerable.call(value, key));
    setMember(target, key, merge(parts, rules), isEnumerable);
  }

  function mergeObjects(parts: Part[], rules: Rules): PlainObject {
    // Objects that meet again, through a cycle or because they are shared, give the same result.
    const known = resultsOf(parts, rules);
    if (known.result) return known.result;
    known.result = {};
    const owners = ownersByKey(parts);
    const countingAt = partsUnder(parts, rules);
    for (const key of Reflect.ownKeys(owners)) {
      const under = rulesUnder(rules, key);
      const counting = countingAt(owners[key] as Part[], under);
      if (counting.length > 0) mergeMember(known.result, key, counting, under);
    }
    return known.result;
  }

  function merge(all: Part[], rules: Rules): unknown {
    const parts = combiningParts(all, rules, arrays);
    const top = parts.at(-1)?.value;
    if (parts.length < 2) return copyOf(top);
    if (typeof rules.here === 'function') return applyFunction(rules.here, parts, rules, folds);
    if (isPlainObject(top)) return mergeObjects(parts, rules);
    const items = parts.flatMap(({ value }) => Array.from(value as unknown[]));
    return rules.here === 'unique' ? unique(items) : items;
  }

  return merge(roots, rootRules);
}
