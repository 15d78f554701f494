// Merges all layers at once, and records where each value came from.

import { isProxy } from 'node:util/types';
import { valueAt } from '@proloader/common/key-paths';
import { MAX_DEPTH } from '@proloader/common/limits';
import { isContainer, isPlainObject, isPromise, ownValue, type PlainObject } from '@proloader/common/values';
import type deepmerge from 'deepmerge';
import { describeLayer, describeValue, fault } from '../base/errors.ts';
import { copy, copyMember, isAccessor, keysOf, membersOf, setMember, without } from '../base/members.ts';
import { nullsAt } from '../base/provenance.ts';
import { sourceOf, valueOfOnly } from '../source/source.ts';
import type { KeyPath, Layer, MergeRecord } from '../types/config.ts';
import type { Load } from '../types/load.ts';
import { concat, recognise, unique } from './arrays.ts';
import { combiningParts, type Part, partWith, type Rules, rulesUnder, upperParts } from './rules.ts';
import { refuseUnresolved, unresolvedIn } from './unresolved.ts';

const NO_DATA = Symbol();

/** A whole copy, or `NO_DATA` for what holds a function, a getter, an instance or a cycle. */
function copyData(value: unknown, depth: number): unknown {
  if (!isContainer(value)) return typeof value === 'function' ? NO_DATA : value;
  const isArray = Array.isArray(value);
  if (depth > MAX_DEPTH || isProxy(value) || !(isArray || isPlainObject(value))) return NO_DATA;
  const target = isArray ? new Array(value.length) : {};
  for (const key of Reflect.ownKeys(value)) {
    if (isArray && key === 'length') continue;
    const member = Reflect.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
    const copied = 'value' in member ? copyData(member.value, depth + 1) : NO_DATA;
    if (copied === NO_DATA) return NO_DATA;
    setMember(target, key, copied, member.enumerable);
  }
  return target;
}

function copyItem(item: unknown): unknown {
  const copied = copyData(item, 0);
  return copied === NO_DATA ? item : copied;
}

/** True where a layer's data outlives the load: a package keeps its preset, and the tool its defaults. */
const isBorrowed = ({ kind }: Layer): boolean => kind === 'defaults' || kind === 'preset';

/** A value of a layer, as a result may hold it. */
const copyFrom = (layer: Layer, value: unknown, copies?: Map<object, object>): unknown =>
  isContainer(value) ? copy(value, isBorrowed(layer) ? copyItem : undefined, copies) : value;

/** Combines copies of the parts' values in order. It goes on from an earlier fold of the lower ones at the same key. */
function fold(
  parts: Part[],
  keyPath: readonly PropertyKey[],
  { folds }: Load,
  combine: (base: Part, over: Part) => unknown,
): unknown {
  const id = JSON.stringify(keyPath);
  const known = folds.get(id);
  const earlier = known?.layers.every((index, at) => index === parts[at]?.index) ? known : undefined;
  const done = earlier?.layers.length ?? 0;
  const copies = parts.slice(done).map((part) => partWith(part, copyFrom(part.layer, part.value)));
  const start = earlier ? [partWith(parts[done - 1] as Part, earlier.value)] : [];
  const { value } = [...start, ...copies].reduce((base, over) => partWith(over, combine(base, over)));
  folds.set(id, { layers: parts.map(({ index }) => index), value });
  return value;
}

/** It runs no getter. */
const dataAt = (container: unknown, key: string): unknown =>
  isContainer(container) ? Reflect.getOwnPropertyDescriptor(container, key)?.value : undefined;

/** A function does not tell where the items of its arrays came from, so they are looked for in what it was given. */
function recordOf(
  merged: unknown,
  parts: Part[],
  seen: Map<unknown, MergeRecord> = new Map(),
): MergeRecord | undefined {
  const containers = parts.filter(({ value }) => isContainer(value) && Array.isArray(value) === Array.isArray(merged));
  if (!isContainer(merged) || containers.length < 2) return undefined;
  if (Array.isArray(merged)) return recognise(merged, containers);
  if (seen.has(merged)) return seen.get(merged);
  const keys: Record<string, MergeRecord> = {};
  seen.set(merged, { keys });
  for (const key of Object.keys(merged)) {
    const inner = containers.map((part) => partWith(part, dataAt(part.value, key)));
    const record = recordOf(dataAt(merged, key), inner, seen);
    if (record) keys[key] = record;
  }
  return Object.keys(keys).length > 0 ? { keys } : undefined;
}

interface Merged {
  value: unknown;
  record?: MergeRecord | undefined;
}

type Owners = Record<PropertyKey, Part[]>;

/**
 * For each key, the parts that have it. Given the objects themselves, deepmerge would run their getters and drop
 * their hidden members. It rebuilds its base at each call, so it gets halves.
 */
function ownersByKey(parts: Part[]): Owners {
  if (parts.length === 1) return Object.fromEntries(keysOf(parts[0]?.value as object).map((key) => [key, parts]));
  const middle = Math.floor(parts.length / 2);
  // It would also drop each key that its base inherits, such as `constructor`.
  const lower = Object.setPrototypeOf(ownersByKey(parts.slice(0, middle)), null);
  return (require('deepmerge') as typeof deepmerge)<Owners>(lower, ownersByKey(parts.slice(middle)), { clone: false });
}

function applyRule(rule: (base: unknown, over: unknown) => unknown, parts: Part[], rules: Rules, load: Load): Merged {
  const value = fold(parts, rules.keyPath, load, ({ value: base }, { value: over }) => {
    const merged = rule(base, over);
    if (merged !== undefined && !(isPromise(merged) && merged !== base && merged !== over)) return merged;
    const message = `The function in "mergeRules" for the key "${String(rules.keyPath.at(-1))}" must return the merged value, not ${merged ? 'a promise' : 'undefined'}.`;
    throw fault('INVALID', message);
  });
  return { value, record: recordOf(value, parts) };
}

/** Merges the values that layers have at one key, lowest first, into a value that shares no plain object with them. */
function mergeParts(roots: Part[], rootRules: Rules, load: Load): Merged {
  const copies = new Map<object, object>();
  const copyOf = (value: unknown, { layer }: Part): unknown => copyFrom(layer, value, copies);
  /** By the highest of the objects. */
  const meetings = new Map<unknown, { parts: Part[]; rule: Rules['here']; merged: Merged }[]>();

  /** Objects that meet again, through a cycle or because they are shared, give the same result. */
  function meet(parts: Part[], { here: rule, below }: Rules, merged: Merged): Merged {
    // Patterns end, so a cycle soon leaves them behind.
    if (below.length > 0) return merged;
    const isSame = (other: Part, at: number): boolean =>
      other.index === parts[at]?.index && other.value === parts[at].value;
    const earlier = meetings.get(parts.at(-1)?.value) ?? [];
    const same = earlier.find(
      (one) => one.rule === rule && one.parts.length === parts.length && one.parts.every(isSame),
    );
    if (!same) meetings.set(parts.at(-1)?.value, [...earlier, { parts, rule, merged }]);
    return same?.merged ?? merged;
  }

  function mergeMember(target: PlainObject, key: PropertyKey, owners: Part[], rules: Rules): Merged['record'] {
    const isSet = ({ value }: Part): boolean =>
      isAccessor(value as object, key) || (value as PlainObject)[key] !== undefined;
    const setters = owners.length > 1 ? owners.filter(isSet) : owners;
    const [only = owners[0] as Part] = setters;
    if (setters.length < 2) return void copyMember(target, only.value as object, key, (value) => copyOf(value, only));
    const parts = setters.map((part) => partWith(part, (part.value as PlainObject)[key]));
    const { value, record } = merge(
      parts.filter((part) => part.value !== undefined),
      rules,
    );
    if (setters.some((part) => Object.prototype.propertyIsEnumerable.call(part.value, key))) target[key] = value;
    else setMember(target, key, value, false);
    return record;
  }

  function mergeObjects(parts: Part[], rules: Rules): Merged {
    const value: PlainObject = {};
    const keys: Record<string, MergeRecord> = {};
    const merged = meet(parts, rules, { value, record: { keys } });
    if (merged.value !== value) return merged;
    const owners = ownersByKey(parts);
    const upper = rules.here === 'replace' ? new Set(upperParts(parts, rules)) : undefined;
    for (const key of Reflect.ownKeys(owners)) {
      const all = owners[key] as Part[];
      const under = rulesUnder(rules, key);
      const kept = upper && under.isInherited ? all.filter((owner) => upper.has(owner)) : all;
      if (kept.length === 0) continue;
      // In a replaced object, only a longer pattern saves the lower layers' values.
      const isSpared = upper && (!under.isInherited || under.below.length > 0);
      const record = mergeMember(value, key, isSpared ? all : kept, under);
      if (typeof key === 'string' && (record || isSpared)) keys[key] = { ...record, ...(isSpared && { isSpared }) };
    }
    if (Object.keys(keys).length === 0) merged.record = undefined;
    return merged;
  }

  function combine(parts: Part[], rules: Rules): Merged {
    const top = parts.at(-1);
    if (!top || parts.length < 2) return { value: top && copyOf(top.value, top) };
    if (typeof rules.here === 'function') return applyRule(rules.here, parts, rules, load);
    if (isPlainObject(top.value)) return mergeObjects(parts, rules);
    const arrays = parts.map((part) => (isBorrowed(part.layer) ? partWith(part, copyOf(part.value, part)) : part));
    return rules.here === 'unique' ? unique(arrays) : concat(arrays);
  }

  function merge(all: Part[], rules: Rules): Merged {
    const merged = combine(combiningParts(all, rules, load.arrays ?? 'concat'), rules);
    if (rules.here !== 'replace') return merged;
    return { ...merged, record: { ...merged.record, winners: upperParts(all, rules).map(({ index }) => index) } };
  }

  return merge(roots, rootRules);
}

/** Gives what the `merge` option returned the value of its rule, at each key that both parts set. */
function imposeRules(merged: unknown, pair: Part[], rules: Rules, load: Load): unknown {
  if (rules.below.length === 0 || !isPlainObject(merged)) return merged;
  const result = membersOf(merged);
  for (const key of keysOf(merged)) {
    const under = rulesUnder(rules, key);
    if (!under.here && under.below.length === 0) continue;
    const parts = pair.map((part) => partWith(part, ownValue(part.value, key)));
    if (parts.some(({ value }) => value === undefined)) continue;
    const alone: Load = { ...load, arrays: 'concat', folds: new Map() };
    setMember(
      result,
      key,
      under.here ? mergeParts(parts, under, alone).value : imposeRules(merged[key], parts, under, load),
    );
  }
  return result;
}

function mergeByOption(merge: NonNullable<Load['merge']>, parts: Part[], rules: Rules, load: Load): Merged {
  const value = fold(parts, [], load, (base, over) => {
    // The function may change its arguments.
    const [lower, upper] = [base, over].map((part) => (rules.below.length > 0 ? copy(part.value) : part.value));
    const merged: unknown = merge(lower as object, upper as object);
    if (isContainer(merged)) return imposeRules(merged, [base, over], rules, load);
    throw fault('INVALID', `The option "merge" must return the merged config, not ${describeValue(merged)}.`);
  });
  return { value, record: recordOf(value, parts) };
}

function mergeAll(layers: Layer[], load: Load): Merged {
  const all = layers.map((layer, index): Part => ({ layer, index, value: layer.value }));
  // Empty `defaults` and `overrides` take no part, unless a `merge` function expects to see them.
  const isIdle = ({ layer, value }: Part): boolean => !layer.filePath && Reflect.ownKeys(value as object).length === 0;
  const parts = load.merge || all.every(isIdle) ? all : all.filter((part) => !isIdle(part));
  const top = parts.at(-1) as Part;
  if (parts.length === 1 && isBorrowed(top.layer)) return { value: copyFrom(top.layer, top.value) };
  if (parts.length === 1 || Array.isArray(top.value)) return { value: valueOfOnly(top.layer, load) };

  const rules: Rules = { keyPath: [], here: undefined, below: load.mergeRules };
  if (load.merge) return mergeByOption(load.merge, parts, rules, load);
  const arrayAt = parts.findIndex(({ value }) => Array.isArray(value));
  if (arrayAt >= 0) {
    const [{ filePath }, above] = parts.slice(arrayAt).map(({ layer }) => layer) as [Layer, Layer];
    const message = `Cannot merge ${describeLayer(above)} over ${filePath}, which holds an array.\nOnly objects can be merged.`;
    throw fault('INVALID', message, { filePath });
  }
  // A config that is a class instance takes part as a plain object.
  for (const part of parts) if (!isPlainObject(part.value)) part.value = membersOf(part.value as object);
  return mergeParts(parts, rules, load);
}

/** A YAML key with nothing after it gives way to any other layer that sets it. Of several blanks, the lowest stays. */
function dropBlanks(load: Load): void {
  const { layers } = load.report;
  for (const [index, layer] of layers.entries()) {
    const isSetBy = (other: Layer, at: number, keys: KeyPath): boolean => {
      const value = valueAt(other.value, keys);
      return value !== undefined && (at < index || value !== null);
    };
    const givesWay = (keys: KeyPath): boolean =>
      keys.every((key) => typeof key === 'string') && layers.some((other, at) => isSetBy(other, at, keys));
    layer.value = without(layer.value, nullsAt(sourceOf(layer, load)?.blanks, layer).filter(givesWay));
  }
}

/** What the layers so far merge to, for a plugin, which may change it. It lacks what is unresolved, whose type is unknown. */
export function previewMerge(load: Load): unknown {
  const { layers } = load.report;
  if (layers.length === 0) return undefined;
  dropBlanks(load);
  if (load.unresolved.size > 0) {
    const pathsIn = (layer: Layer): KeyPath[] => unresolvedIn(layer, load).map(({ keys }) => keys);
    const resolved = layers.map((layer) => ({ ...layer, value: without(layer.value, pathsIn(layer)) }));
    return mergeAll(resolved, { ...load, folds: new Map() }).value;
  }
  const { value } = mergeAll(layers, load);
  return load.folds.size > 0 ? copy(value) : value;
}

/** Merges the load's layers, and leaves the record on the highest. */
export function mergeLayers(load: Load): unknown {
  const { layers } = load.report;
  dropBlanks(load);
  const { value, record } = mergeAll(layers, load);
  const top = layers.at(-1) as Layer;
  if (record) top.provenance = { ...top.provenance, merge: record };
  // The report has it also if that fails, for a tool to tell whose value is at fault.
  load.report.merged = value;
  if (load.unresolved.size > 0) refuseUnresolved(value, load);
  return value;
}
