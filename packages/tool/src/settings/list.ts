// The one list of what a user can set. Flags, help, the reference and the advice on a missing key are made from it.

import { remembered } from '@proloader/common/calls';
import { formatKeyPath } from '@proloader/common/key-paths';
import type { Known } from '@proloader/common/keys/known';
import { isPlainObject, ownValue } from '@proloader/common/values';
import env from '@proloader/plugin-env';
import { settingAt } from '../places/setting.ts';
import type { Setup } from '../types/setup.ts';
import { flagOf, tableOf } from './flag-names.ts';

/** A key of the config, as the schema and `defaults` know it. */
interface Place {
  path: string[];
  known: Known;
  /** The objects around it, from the top. */
  parents: Place[];
  /** Also that of a secret. */
  default: unknown;
  required: boolean;
}

export interface Entry extends Place {
  key: string;
  flag: string;
  variable: string | undefined;
}

/** The outermost schema that has one decides. */
export const annotationOf = ({ shape }: Known, keyword: 'default' | 'description'): unknown =>
  shape?.nodes.find((node) => node[keyword] !== undefined)?.[keyword];

/** The types that the schema names, or else that of the value in `defaults`. */
export function typesOf({ shape, types }: Known): string[] {
  const declared = shape?.types.filter((type) => type !== 'any') ?? [];
  return declared.length > 0 ? declared : types;
}

/** In a union, every alternative must ask for the key. */
function isAskedFor(key: string, { shape }: Known): boolean {
  const nodes = shape?.nodes ?? [];
  const asked = nodes
    .filter((node) => node.properties)
    .map(({ required }) => Array.isArray(required) && required.includes(key));
  const isUnion = nodes.some(({ anyOf, oneOf }) => (anyOf ?? oneOf ?? []).length > 1);
  return asked.includes(true) && !(isUnion && asked.includes(false));
}

function childOf(parent: Place, key: string): Place {
  const known = parent.known.at(key);
  const inherited = ownValue(parent.default, key);
  const fallback = inherited === undefined ? annotationOf(known, 'default') : inherited;
  const isThere = parent.required || isPlainObject(parent.default);
  const required = isThere && fallback === undefined && isAskedFor(key, parent.known);
  return { path: [...parent.path, key], known, parents: [...parent.parents, parent], default: fallback, required };
}

/** An object with known keys is opened, unless it lies in one with the same keys: a schema can hold itself. */
function isOpened({ path, known, parents }: Place): boolean {
  if (path.length === 0) return true;
  const keys = String(known.members);
  const isObject = typesOf(known).every((type) => type === 'object' || type === 'null');
  return isObject && keys !== '' && !parents.some((parent) => String(parent.known.members) === keys);
}

function leavesOf(place: Place, setup: Setup): Place[] {
  if (!isOpened(place)) return [place];
  const children = place.known.members.map((key) => childOf(place, key));
  // `defaults` may hold `$env` and blocks.
  return children.filter(({ path }) => settingAt(path, setup).length > 0).flatMap((child) => leavesOf(child, setup));
}

const nameOptions = new WeakMap<Setup, Parameters<typeof env.namesOf>[1]>();

function variableOf(path: string[], setup: Setup): string | undefined {
  const { name: namespace, variables, options } = setup;
  if (!variables) return undefined;
  const { schema, defaults } = options;
  const given = remembered(nameOptions, setup, () => ({ ...variables, namespace, schema, defaults }));
  return env.namesOf(path, given)[0];
}

/** In the schema's order. With `path`, the settings at or below that key, given that it is required. */
export function listSettings(setup: Setup, path: string[] = []): Entry[] {
  const root = { path: [], known: tableOf(setup).root, parents: [], default: setup.options.defaults, required: true };
  return leavesOf({ ...path.reduce(childOf, root), required: true }, setup).map((place) => ({
    ...place,
    key: formatKeyPath(place.path),
    flag: flagOf(place.path, setup),
    // Suggesting a flag has no need of these.
    get variable() {
      return variableOf(place.path, setup);
    },
  }));
}
