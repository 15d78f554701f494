import { isDeepStrictEqual } from 'node:util';
import { shapeOf } from '@proloader/common/schema/read';
import type { KeyPath, StandardSchema } from '@proloader/core';
import { type EnvOptions, parseNames, prefixOf } from '../options.ts';
import { Known } from './known.ts';
import { spell } from './match.ts';

export interface NameOptions extends EnvOptions {
  namespace: string;
  schema?: StandardSchema | undefined;
}

export function namesOf(keyPath: KeyPath, options: NameOptions): string[] {
  if (!keyPath.every((key) => typeof key === 'string')) return [];
  const spelling = spell(keyPath, new Known(options.schema && shapeOf(options.schema), undefined));
  const prefixed = spelling ? [prefixOf(options, options.namespace) + spelling] : [];
  const listed = parseNames(options).flatMap(([name, path]) => (isDeepStrictEqual(path, keyPath) ? name : []));
  return [...prefixed.filter((name) => !Object.hasOwn(options.names ?? {}, name)), ...listed];
}
