// What may be shown of each setting.
import { attempt, remembered } from '@proloader/common/calls';
import type { Known } from '@proloader/common/keys/known';
import { openTypesOf } from '@proloader/common/schema/shape';
import { isPlainObject } from '@proloader/common/values';
import { formatJson } from '../output/terminal.ts';
import type { Secrets } from '../secrets/secrets.ts';
import { knownSecrets } from '../secrets/secrets.ts';
import type { Setup } from '../types/setup.ts';
import type { Setting } from '../types/tool.ts';
import { tableOf } from './flag-names.ts';
import { annotationOf, type Entry, listSettings, typesOf } from './list.ts';

export type Described = Setting & Pick<Entry, 'known' | 'parents'>;

/** The settings at the top, which have no `key`, or those under one object there. */
interface Group {
  key?: string | undefined;
  description: string | undefined;
  settings: Described[];
}

const toJsonType = (type: string): string => (type === 'bigint' ? 'integer' : type);

const descriptionOf = (known: Known): string | undefined => annotationOf(known, 'description') as string | undefined;

/** What a key takes besides `null`: the values that the schema lists, and the types of which it takes any. */
function alternativesOf(known: Known, isSecret: boolean): { values: unknown[]; types: string[] } {
  const { shape } = known;
  const values = isSecret ? [] : [...new Set(shape?.values)].filter((value) => value !== null);
  const types = (shape && values.length > 0 ? openTypesOf(shape) : typesOf(known)).map(toJsonType);
  return { values, types: [...new Set(types)].filter((type) => type !== 'null' && type !== 'any') };
}

/** Every value that a key, or an item of it, can have. Undefined where there is no end to them. */
function choicesOf(known: Known): unknown[] | undefined {
  const isArray = String(alternativesOf(known, false).types) === 'array' && !known.shape?.values.length;
  const { values, types } = alternativesOf(isArray ? known.item(0) : known, false);
  if (values.length === 0 || types.some((type) => type !== 'boolean')) return undefined;
  return types.length > 0 ? [...values, true, false] : values;
}

/** A value as a user types it. */
export const formatText = (value: unknown): string =>
  typeof value === 'string' && /^[^\s\p{C}"]+$/u.test(value) ? value : formatJson(value, 0);

/** Each thing that a key takes, such as `auto`, `integer` and `string[]`. */
export function typeNamesOf(known: Known, isSecret: boolean, isItem = false): string[] {
  const { values, types } = alternativesOf(known, isSecret);
  const arrayName = (): string => {
    const items = typeNamesOf(known.item(0), isSecret, true);
    return items.length === 0 ? 'array' : items.length === 1 ? `${items[0]}[]` : `(${items.join('|')})[]`;
  };
  return [...values.map(formatText), ...types.map((type) => (type === 'array' && !isItem ? arrayName() : type))];
}

function isSecretSetting({ path, known }: Entry, { keys }: Secrets): boolean {
  const types = typesOf(known.isArray ? known.item(0) : known);
  const mayBeSimple = types.length === 0 || types.some((type) => /string|number|int/.test(type));
  return keys.isSecret(path, mayBeSimple ? '' : null);
}

/** The schema's shape outlives a result, so the two share nothing. */
const copyOf = (value: unknown): unknown =>
  Array.isArray(value) || isPlainObject(value) ? (attempt(() => structuredClone(value)) ?? value) : value;

function describe(entry: Entry, secrets: Secrets): Described {
  const { key, path, known, parents, required, flag, variable } = entry;
  const secret = isSecretSetting(entry, secrets);
  const [type = 'any', ...others] = new Set(typesOf(known).map(toJsonType));
  const fields = {
    key,
    type: others.length > 0 ? [type, ...others] : type,
    choices: secret ? undefined : choicesOf(known),
    // A default that holds a secret, as a URL may, would be wrong with a part of it hidden.
    default: !secret && Object.is(secrets.mask(entry.default, path), entry.default) ? copyOf(entry.default) : undefined,
    description: descriptionOf(known),
    required,
    secret,
    flag,
    variable,
    known,
    parents,
  };
  return Object.fromEntries(Object.entries(fields).filter(([, field]) => field !== undefined)) as typeof fields;
}

function describeSettings(setup: Setup): Described[] {
  const entries = listSettings(setup);
  const secrets = knownSecrets(setup, []);
  for (const entry of entries) secrets.learn(entry.default, entry.path);
  return entries.map((entry) => describe(entry, secrets));
}

export const toSettings = (setup: Setup): Setting[] =>
  describeSettings(setup).map(({ known: _known, parents: _parents, ...setting }) => setting);

/** The first group is that of the top, and has the description of the whole schema. */
export function groupSettings(setup: Setup): [Group, ...Group[]] {
  const { root } = tableOf(setup);
  const groups = new Map<string | undefined, Group>([[undefined, { description: descriptionOf(root), settings: [] }]]);
  for (const setting of describeSettings(setup)) {
    const { path: [key] = [], known = root } = setting.parents[1] ?? {};
    const start = (): Group => ({ key, description: descriptionOf(known), settings: [] });
    remembered(groups, key, start).settings.push(setting);
  }
  return [...groups.values()] as [Group, ...Group[]];
}
