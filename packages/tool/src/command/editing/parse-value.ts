import { attempt } from '@proloader/common/attempt';
import { findMisreading, LONG_INTEGER } from '@proloader/common/json';
import { valueAt } from '@proloader/common/key-paths';
import { typeOf } from '@proloader/common/schema/shape';
import type { KeyPath } from '@proloader/core';
import { settingAt } from '../../places/setting.ts';
import { shapeAt } from '../../schema/shape.ts';
import type { Setup } from '../../types/setup.ts';
import { UsageError } from '../usage-error.ts';
import type { Subject } from './preview.ts';

/** The types that the schema takes at a key. Empty where it does not tell. */
export function typesInSchema(setup: Setup, path: KeyPath): string[] {
  const setting = settingAt(path, setup);
  const types = (setting.length > 0 && shapeAt(setup, setting)?.types) || [];
  return types.includes('any') ? [] : types.map((type) => (type === 'integer' ? 'number' : type));
}

/** What the file, or else another layer, has at a key. */
export function valueHeld({ setup, read, before }: Subject, path: KeyPath): unknown {
  return read(path) ?? valueAt(before.merged?.value, settingAt(path, setup));
}

/** Whoever types `["a", "b"]` means two values, and should learn that the key takes one. */
export const isSeveralStrings = (value: unknown): boolean => Array.isArray(value) && typeof value[0] === 'string';

/**
 * Reads a value of the command line: JSON, or else a string. It is a string too where the schema takes nothing else.
 * A number that JSON would respell, such as the version 1.10, stays a string unless the key holds a number.
 */
export function parseValue(text: string, types: string[], held?: () => unknown): unknown {
  const value: unknown = attempt(() => JSON.parse(text));
  if (value === undefined) return text;
  const [, mistake] = findMisreading(text) ?? [];
  if (types.includes('string') && !types.includes(typeOf(value)) && !isSeveralStrings(value)) return text;
  if (typeof value === 'number' && (mistake || JSON.stringify(value) !== text)) {
    const type = types.includes('number') && !types.includes('string') ? 'number' : typeof held?.();
    if (type === 'string' || (type !== 'number' && !mistake)) return text;
  }
  if (!mistake) return value;
  if (mistake !== LONG_INTEGER) throw new UsageError('An object in the value has a key twice. Join the two.');
  throw new UsageError(
    'A number in the value is too large to keep exactly. Put it in double quotes to store a string.',
  );
}
