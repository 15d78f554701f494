// All that turns variables into settings. It is loaded at first use, since most loads meet no variable.

import { isDeepStrictEqual } from 'node:util';
import { KeyTable } from '@proloader/common/keys/table';
import { remembered } from '@proloader/common/remembered';
import type { KeyPath } from '@proloader/core';
import { type NameOptions, parseNames, prefixOf } from './options.ts';

export { inputSchemaOf, shapeOf } from '@proloader/common/schema/read';
export { expandData } from './expand/data.ts';
export { toLayers } from './layers.ts';

/** By the options, with which a tool asks about each of its settings. */
const tables = new WeakMap<object, KeyTable>();

export function namesOf(keyPath: KeyPath, options: NameOptions): string[] {
  if (!keyPath.every((key) => typeof key === 'string')) return [];
  const parts = remembered(tables, options, () => new KeyTable(options, options.defaults)).spell(keyPath);
  const prefixed = parts ? [prefixOf(options, options.namespace) + parts.join('__')] : [];
  const listed = parseNames(options).flatMap(([name, path]) => (isDeepStrictEqual(path, keyPath) ? name : []));
  return [...prefixed.filter((name) => !Object.hasOwn(options.names ?? {}, name)), ...listed];
}
