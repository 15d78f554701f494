// Tells where an edit of the file does not give the value that its user expects.

import { isDeepStrictEqual } from 'node:util';
import { valueAt } from '@proloader/common/key-paths';
import { isPlainObject } from '@proloader/common/values';
import { formatKeyPath, type KeyPath, type Origin } from '@proloader/core';
import { formatInOneLine } from '../output/terminal.ts';
import { settingAt, shapeAt } from '../places/setting.ts';
import type { Secrets } from '../secrets/secrets.ts';
import { describeOrigin, nameOf } from './names.ts';
import { depthOfItem, type Plan } from './plan.ts';
import { isEdited, originsOf, traceIn } from './preview.ts';
import { refusal } from './report.ts';

/** Throws where the file does not have the key, and `get` shows it all the same. */
export function refuseForeignKey({ setup, asked, before }: Plan): void {
  if (valueAt(before.config ? before.config.value : before.merged, asked.path) === undefined) return;
  const origin = describeOrigin(traceIn(before, asked.path).at(-1), setup);
  throw refusal(asked, `it comes from ${origin}.\nChange it there, or set another value here.`);
}

function otherSetter({ asked, after }: Plan, path: KeyPath, isOwn: (origin: Origin) => boolean): string | undefined {
  const origins = originsOf(after, path);
  const [own, other] = [origins.find(isOwn), origins.findLast((origin) => !isOwn(origin))];
  const [value, key] = [valueAt(after.merged, path), formatKeyPath(path)];
  if (!other) return undefined;
  if (asked.op === 'unset') return value === undefined ? undefined : `${nameOf(other)} still sets ${key}.`;
  const isAppended = Array.isArray(value) && value.some((item) => isDeepStrictEqual(item, Object(own?.value).at?.(-1)));
  if (asked.op === 'append' ? isAppended : own && isDeepStrictEqual(value, own.value)) return undefined;
  const effect = other === origins.at(-1) ? 'overrides this value' : 'is merged with this value';
  return `${nameOf(other)} also sets ${key}, and ${effect}.`;
}

function hiddenItems({ setup, before, after }: Plan, path: KeyPath, secrets: Secrets): string | undefined {
  const origin = traceIn(before, path).at(-1);
  const schemaDefault = () => shapeAt(setup, path)?.nodes.find((node) => node.default)?.default;
  const old = origin ? valueAt(before.merged, path) : (valueAt(before.config?.value, path) ?? schemaDefault());
  const items = valueAt(after.merged, path);
  if (!Array.isArray(old) || !Array.isArray(items)) return undefined;
  const isKept = (item: unknown, index: number): boolean => isDeepStrictEqual(item, items[index]);
  if (items.length > old.length || old.every(isKept)) return undefined;
  const shown = formatInOneLine(secrets.mask(old, path));
  return `The new array hides the items of ${describeOrigin(origin, setup)}: ${shown}. Append those that you want to keep.`;
}

/** A mistyped index makes an object. That is no error, since a schema may take either. */
function replacedArray({ setup, before, after }: Plan, path: KeyPath): string | undefined {
  const parents = path.map((_, length) => path.slice(0, length));
  const array = parents.find((parent) => Array.isArray(valueAt(before.merged, parent)));
  if (!array || !isPlainObject(valueAt(after.merged, array))) return undefined;
  const origin = describeOrigin(originsOf(before, array).at(-1), setup);
  return `${formatKeyPath(array)} is now an object, which hides the array of ${origin}.`;
}

/** A sentence for the user, or undefined where `get` will show what they asked for. */
export function caveatOf(plan: Plan, secrets: Secrets): string | undefined {
  const { setup, asked, before, after } = plan;
  const { code, message } = Object(after.error);
  if (before.merged && code === 'ERR_PROLOAD_EXTENDS') return `The config does not load yet. ${message}`;
  const env = asked.path[0] === '$env' ? String(asked.path[1]) : undefined;
  const path = asked.path.slice(env === undefined ? 0 : 2);
  const isSetting = path.length > 0 && settingAt(path, setup).length === path.length;
  // No other layer has a say within an item.
  if (!isSetting || depthOfItem(path, before) >= 0) return undefined;
  const other = otherSetter(plan, path, (origin) => isEdited(origin, plan, env));
  return other ?? replacedArray(plan, path) ?? (asked.op === 'append' ? hiddenItems(plan, path, secrets) : undefined);
}
