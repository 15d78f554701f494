// Copies of a layer's value, which must itself stay as it is.

import { isProxy } from 'node:util/types';
import { MAX_DEPTH } from '@proloader/common/limits';
import { isContainer, isPlainObject } from '@proloader/common/values';
import { copy, setMember } from '../base/members.ts';
import type { Layer } from '../types/config.ts';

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
export const isBorrowed = ({ kind }: Layer): boolean => kind === 'defaults' || kind === 'preset';

/** A value of a layer, as a result may hold it. */
export const copyFrom = (layer: Layer, value: unknown, copies?: Map<object, object>): unknown =>
  isContainer(value) ? copy(value, isBorrowed(layer) ? copyItem : undefined, copies) : value;
