// Reads the values that commander, yargs or `parseArgs` gave.
import { idOf } from '@proloader/common/key-paths';
import type { Known } from '@proloader/common/keys/known';
import { isPlainObject } from '@proloader/common/values';
import type { Setup } from '../types/setup.ts';
import type { Given } from './layers.ts';
import { findTarget, IN_OBJECT, isSwitch, missingValue, partsOf, type Target } from './names.ts';

/** yargs makes a number of whatever looks like one. */
function isText(value: unknown, { types }: Known): boolean {
  const takesNumber = types.length === 0 || types.includes('number') || types.includes('integer');
  return typeof value === 'string' || (typeof value === 'number' && !takesNumber);
}

function toGiven(target: Target, value: unknown): Given | undefined {
  const { flag, known, isNegated } = target;
  if (isNegated) return value === true ? { target, value: false } : undefined;
  // The program may have an `--env` of its own, of another type.
  if (!known) return typeof value === 'string' ? { target, text: value } : undefined;
  const { types } = known;
  if (Array.isArray(value) && value.length > 0 && value.every((item) => /string|number|boolean/.test(typeof item))) {
    // yargs also makes an array of any flag that is repeated.
    if (types.length > 0 && !types.includes('array')) return toGiven(target, value.at(-1));
    if (value.some((item, index) => isText(item, known.item(index)))) return { target, text: value.map(String) };
  }
  if (value === true && types.length > 0 && !isSwitch(target)) throw missingValue(flag);
  return isText(value, known) ? { target, text: String(value) } : { target, value };
}

function flagsIn(object: object, outer: string[], setup: Setup): Given[] {
  return Object.entries(object).flatMap(([name, value]) => {
    const parts = outer.length > 0 ? [...outer, name] : partsOf(name);
    const target = value === undefined ? undefined : findTarget(parts, setup, IN_OBJECT);
    if (!target) return [];
    return isPlainObject(value) && !target.known?.isArray
      ? flagsIn(value, parts, setup)
      : (toGiven(target, value) ?? []);
  });
}

export function readObject(object: object, setup: Setup): Given[] {
  // yargs gives each flag under several spellings.
  const byKey = flagsIn(object, [], setup).map((given) => {
    const { target } = given;
    return [target.option ?? idOf(target.path), given] as const;
  });
  return [...new Map(byKey).values()];
}
