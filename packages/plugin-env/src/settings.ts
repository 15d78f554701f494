// All that turns variables into settings. It is loaded at first use, since most loads meet no variable.

import { isDeepStrictEqual } from 'node:util';
import { remembered } from '@proloader/common/remembered';
import type { KeyPath } from '@proloader/core';
import { KeyTable } from './keys/table.ts';
import { type NameOptions, parseNames, prefixOf } from './options.ts';

export { inputSchemaOf, shapeOf } from '@proloader/common/schema/read';
export { expandData } from './expand/data.ts';
export { toLayers } from './layers.ts';

/** An error may ask about each key of a schema. */
const tables = new WeakMap<object, KeyTable>();

export function namesOf(keyPath: KeyPath, options: NameOptions): string[] {
  if (!keyPath.every((key) => typeof key === 'string')) return [];
  const { schema } = options;
  const create = (): KeyTable => new KeyTable({ schema }, undefined);
  const parts = (schema ? remembered(tables, schema, create) : create()).spell(keyPath);
  const prefixed = parts ? [prefixOf(options, options.namespace) + parts.join('__')] : [];
  const listed = parseNames(options).flatMap(([name, path]) => (isDeepStrictEqual(path, keyPath) ? name : []));
  return [...prefixed.filter((name) => !Object.hasOwn(options.names ?? {}, name)), ...listed];
}
