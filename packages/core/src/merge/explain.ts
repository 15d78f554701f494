import { isDeepStrictEqual } from 'node:util';
import { ownValue } from '@proloader/common/values';
import { fault } from '../errors/error.ts';
import { describeValue } from '../support/describe-value.ts';
import { keyPathInFile } from '../support/provenance.ts';
import type { KeyPath, Layer, MergeRecord, Origin } from '../types/config.ts';
import { combiningParts, type Part, partsUnder, type Rules, type RuleTable, rulesAtTop, rulesUnder } from './rules.ts';

interface Setter extends Part {
  /** From the top of the layer. */
  keyPath: KeyPath;
  /** True where a higher layer replaced what holds the value. */
  isLost: boolean;
}

/** What is known at one key. */
interface Step {
  setters: Setter[];
  merged: unknown;
  rules: Rules;
  /** True at and under a key whose value came from a function, of which only the result is known. */
  isComputed: boolean;
}

const itemsOf = ({ value }: Part): unknown[] => value as unknown[];

function setterAt({ layer, value, keyPath, isLost }: Setter, key: string | number): Setter {
  return { layer, value: ownValue(value, key), keyPath: [...keyPath, key], isLost };
}

function itemByPosition(arrays: Setter[], index: number): Setter | undefined {
  let rest = index;
  for (const array of arrays) {
    if (rest < itemsOf(array).length) return setterAt(array, rest);
    rest -= itemsOf(array).length;
  }
  return undefined;
}

function itemByValue(arrays: Setter[], isItem: (item: unknown) => boolean): Setter | undefined {
  const array = arrays.find((candidate) => itemsOf(candidate).some(isItem));
  return array && setterAt(array, itemsOf(array).findIndex(isItem));
}

/** The layer that brought an item of an array that was made from several. */
function findItem({ merged, rules, isComputed }: Step, arrays: Setter[], index: number): Setter | undefined {
  const item = ownValue(merged, index);
  const isSame = (other: unknown): boolean => Object.is(other, item);
  const isEqual = (other: unknown): boolean => isDeepStrictEqual(other, item);
  if (!isComputed && rules.here !== 'unique') return itemByPosition(arrays, index);
  if (!isComputed) return itemByValue(arrays, isSame) ?? itemByValue(arrays, isEqual);

  const isJoined = arrays.reduce((sum, array) => sum + itemsOf(array).length, 0) === (merged as unknown[]).length;
  const placed = isJoined ? itemByPosition(arrays, index) : undefined;
  if (placed && isEqual(placed.value)) return placed;
  const highestFirst = arrays.toReversed();
  return itemByValue(highestFirst, isSame) ?? itemByValue(highestFirst, isEqual) ?? placed;
}

function settersUnder(step: Step, key: string | number, under: Rules, arrays: 'concat' | 'replace'): Setter[] {
  const { setters, merged, rules, isComputed } = step;
  const standing = setters.filter(({ isLost }) => !isLost);
  const combining = isComputed ? standing : (combiningParts(standing, rules, arrays) as Setter[]);
  const joined = combining.filter(({ value }) => Array.isArray(value));
  if (
    joined.length > 1 &&
    (!isComputed || (Array.isArray(merged) && !isDeepStrictEqual(merged, joined.at(-1)?.value)))
  ) {
    const item = findItem(step, joined, Number(key));
    return item ? [item] : [];
  }
  const owners = setters.filter(({ value }) => ownValue(value, key) !== undefined);
  const counting = (isComputed ? owners : partsUnder(setters, rules)(owners, under)) as Setter[];
  const kept = new Set(combining);
  return counting.map((setter) => ({ ...setterAt(setter, key), isLost: !kept.has(setter) }));
}

/** Only the presence of a function counts here. */
function tableOf({ rules }: MergeRecord): RuleTable {
  return rules.map(([pattern, rule]) => [
    pattern.map((step) => step ?? undefined),
    rule === 'function' ? () => {} : rule,
  ]);
}

/** The layers that set a key, lowest first. */
export function trace(config: { layers: Layer[]; value: unknown }, keyPath: KeyPath): Origin[] {
  if (!Array.isArray(config?.layers))
    throw fault('INVALID', `explain takes the result of load, not ${describeValue(config)}.`);
  if (!Array.isArray(keyPath)) {
    throw fault(
      'INVALID',
      `explain takes an array of keys, such as ["server", "port"], not ${describeValue(keyPath)}.`,
    );
  }
  const record = config.layers[0]?.provenance?.merge;
  let step: Step = {
    setters: config.layers.map((layer) => ({ layer, value: layer.value, keyPath: [], isLost: false })),
    merged: record?.value ?? config.value,
    rules: rulesAtTop(record ? tableOf(record) : []),
    isComputed: record?.isCustom === true,
  };
  for (const key of keyPath) {
    const rules = rulesUnder(step.rules, key);
    const setters = settersUnder(step, key, rules, record?.arrays ?? 'concat');
    const isComputed = step.isComputed || typeof rules.here === 'function';
    step = { setters, merged: ownValue(step.merged, key), rules, isComputed };
  }
  return step.setters
    .filter((setter) => setter.value !== undefined)
    .map(({ layer, value, keyPath }) => {
      const { provenance: _, ...origin } = layer;
      return { ...origin, value, keyPath: keyPathInFile(layer, keyPath) };
    });
}
