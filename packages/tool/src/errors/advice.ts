// Says how to correct a schema issue. It names keys, files and variables, but never a value.

import { remembered } from '@proloader/common/calls';
import { idOf, valueAt } from '@proloader/common/key-paths';
import type { SchemaShape } from '@proloader/common/schema/shape';
import { Speller } from '@proloader/common/speller';
import { formatKeyPath, type KeyPath } from '@proloader/core';
import { shortPath } from '../output/terminal.ts';
import { shapeAt } from '../places/setting.ts';
import type { SecretKeys } from '../secrets/keys.ts';
import type { Entry } from '../settings/list.ts';
import type { Setup } from '../types/setup.ts';
import type { ToolIssue } from '../types/tool.ts';

/** These stand for any item of an array, and for any key of a record. */
const [ANY_ITEM, ANY_KEY] = [0, 'NAME'];
// A schema can hold itself.
const MAX_PATHS = 2000;

const pathsOfShapes = new WeakMap<SchemaShape, Map<unknown, KeyPath[]>>();

/** The paths that a schema declares, by their last keys. */
function pathsIn(root: SchemaShape): Map<unknown, KeyPath[]> {
  const places = [{ path: [] as KeyPath, shape: root }];
  for (const { path, shape } of places) {
    if (places.length > MAX_PATHS) break;
    for (const key of [...shape.keys, ...(shape.types.includes('array') ? [ANY_ITEM] : []), ANY_KEY]) {
      const inner = shape.at(key);
      if (inner.nodes.length > 0) places.push({ path: [...path, key], shape: inner });
    }
  }
  const paths = new Map<unknown, KeyPath[]>();
  for (const { path } of places) remembered(paths, path.at(-1), (): KeyPath[] => []).push(path);
  return paths;
}

/** How many keys at the start of a declared path lead the way that `parent` does. */
function sharedLength(path: KeyPath, parent: KeyPath): number {
  const leads = (key: string | number, given: string | number | undefined): boolean =>
    given !== undefined && (key === given || key === (typeof given === 'number' ? ANY_ITEM : ANY_KEY));
  return path.findIndex((key, index) => index === path.length - 1 || !leads(key, parent[index]));
}

/** Where the schema has a key of the unknown key's name. Of several places, those nearest to it. */
function otherPlacesOf(unknownKey: KeyPath, root: SchemaShape): KeyPath[] {
  const paths = remembered(pathsOfShapes, root, () => pathsIn(root));
  const parent = unknownKey.slice(0, -1);
  // Users write "server.port" as one key.
  const ending = String(unknownKey.at(-1)).split('.');
  const places = (paths.get(ending.at(-1)) ?? [])
    .filter((path) => ending.every((key, index) => key === path.at(index - ending.length)))
    .map((path) => {
      const shared = sharedLength(path, parent);
      const steps = parent.length + path.length - 2 * shared;
      return { path: [...parent.slice(0, shared), ...path.slice(shared)], steps };
    });
  const fewest = Math.min(...places.map(({ steps }) => steps));
  return places.filter(({ steps }) => steps === fewest).map(({ path }) => path);
}

type Advice = Pick<ToolIssue, 'suggestion' | 'hint'>;

const MAX_NAMED = 3;

interface KnownKeys {
  declared: Set<string>;
  speller: Speller;
  /** How many more searches may allow over two typos. Each of those visits nearly every key. */
  wideSearches: number;
}

function keysUnder(parent: KeyPath, setup: Setup): KnownKeys {
  const { options, blocks } = setup;
  const directives = [...(options.extends === false ? [] : ['extends']), '$env', ...(blocks ? [blocks.key] : [])];
  const declared = shapeAt(setup, parent)?.keys ?? [];
  const others = [...Object.keys(valueAt(options.defaults, parent) ?? {}), ...(parent.length === 0 ? directives : [])];
  return { declared: new Set(declared), speller: new Speller([...declared, ...others]), wideSearches: 20 };
}

function adviseOnUnknownKey(unknownKey: KeyPath, known: KnownKeys, setup: Setup): Advice {
  const key = String(unknownKey.at(-1));
  if (known.declared.has(key)) return { hint: 'It belongs to another alternative of that object.' };
  const suggestion = known.speller.nearest(key, key, known.wideSearches-- > 0 ? undefined : 2);
  const root = shapeAt(setup, []);
  const places = root ? otherPlacesOf(unknownKey, root) : [];
  const meant = [...places.slice(0, MAX_NAMED).map(formatKeyPath), ...(suggestion ? [`"${suggestion}"`] : [])];
  const nesting = places.length > 0 && key.includes('.') ? ', written as nested keys' : '';
  return {
    ...(suggestion && { suggestion }),
    ...(meant.length > 0 && { hint: `Did you mean ${meant.join(' or ')}${nesting}?` }),
  };
}

/** A missing object is best set through the keys that it requires, or else through any. */
export function settingsFor(path: KeyPath, setup: Setup): Entry[] {
  if (!path.every((key) => typeof key === 'string')) return [];
  const { listSettings } = require('../settings/settings.ts') as typeof import('../settings/settings.ts');
  const all = listSettings(setup, path as string[]);
  const required = all.filter((setting) => setting.required);
  return required.length > 0 ? required.slice(0, MAX_NAMED) : all.slice(0, 1);
}

function howToSet(issue: ToolIssue, setup: Setup, secrets: SecretKeys, configPath: string | undefined): string {
  const { path, filePath } = issue;
  // No other layer can complete an array's item.
  const isInItem = path.some((key) => typeof key === 'number');
  if (isInItem) return `Set it in ${filePath ? shortPath(filePath) : 'that item'}.`;
  const file = configPath ? shortPath(configPath) : `a config file, which "${setup.name} config init" starts`;
  const settings = settingsFor(path, setup);
  const wayWith = (kind: string, names: string[]): string =>
    names.length > 0 ? `, or with the ${kind}${names.length > 1 ? 's' : ''} ${names.join(' and ')}` : '';
  // A key has a flag only where the schema tells of it. A secret's is not advised, since other users can see arguments.
  const hasFlags = setup.args && shapeAt(setup, path)?.nodes.length;
  const flags = settings.flatMap((setting) => (hasFlags && !secrets.isSecret(setting.path, '') ? setting.flag : []));
  const variables = settings.flatMap(({ variable }) => variable ?? []);
  return `Set it in ${file}${wayWith('variable', variables)}${wayWith('flag', flags)}.`;
}

function explainConflict({ path, filePath, variable, flag }: NonNullable<ToolIssue['conflictsWith']>): string {
  const setter = variable ?? flag ?? (filePath ? shortPath(filePath) : 'an override');
  return `It does not go with the ${formatKeyPath(path)} that ${setter} sets, and objects are merged key by key. Change one of the two.`;
}

/** `configPath` is the project's config, if there is one. */
export function createAdviser(
  setup: Setup,
  secrets: SecretKeys,
  configPath: string | undefined,
): (issue: ToolIssue) => Advice {
  const keysByParent = new Map<string, KnownKeys>();
  return (issue) => {
    const { conflictsWith, suggestion, unknownKey, missing } = issue;
    if (conflictsWith) return { hint: explainConflict(conflictsWith) };
    // The plugin has found the variable that was meant.
    if (suggestion) return { hint: `Did you mean ${suggestion}?` };
    if (!unknownKey) return missing ? { hint: howToSet(issue, setup, secrets, configPath) } : {};
    const parent = unknownKey.slice(0, -1);
    const known = remembered(keysByParent, idOf(parent), () => keysUnder(parent, setup));
    return adviseOnUnknownKey(unknownKey, known, setup);
  };
}
