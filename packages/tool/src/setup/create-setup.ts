// Checks the options of a tool and of a call, and joins them.

import { pluginNamesOf } from '@proloader/common/formats';
import { parseSingleKey } from '@proloader/common/key-paths';
import { isObject } from '@proloader/common/values';
import { type BlockReader, formatKeyPath, type KeyPath, type Plugin, ProloadError, type Rename } from '@proloader/core';
import env from '@proloader/plugin-env';
import type { BlockKeys, Setup } from '../types/setup.ts';
import type { ToolOptions } from '../types/tool.ts';

const blockFile = (): typeof import('../blocks/read.ts') => require('../blocks/read.ts');
export const reporting = (): typeof import('../errors/reporting.ts') => require('../errors/reporting.ts');

// A load needs one format or two, and importing all five plugins would slow every start.
// So each has a stand-in that knows its file names, and imports it when a file needs it.
export const FORMATS: readonly Plugin[] = [
  {
    ...pluginNamesOf('typescript'),
    compiler: (host) => (require('@proloader/plugin-typescript') as Required<Plugin>).compiler(host),
  },
  { ...pluginNamesOf('json'), parse: (...args) => (require('@proloader/plugin-json') as Plugin).parse?.(...args) },
  { ...pluginNamesOf('yaml'), parse: (...args) => (require('@proloader/plugin-yaml') as Plugin).parse?.(...args) },
  { ...pluginNamesOf('toml'), parse: (...args) => (require('@proloader/plugin-toml') as Plugin).parse?.(...args) },
  { ...pluginNamesOf('rc'), parse: (...args) => (require('@proloader/plugin-rc') as Plugin).parse?.(...args) },
];

function refuse(message: string): never {
  throw new ProloadError({ message });
}

const DEFAULT_KEYS: BlockKeys = { key: 'overrides', files: 'files', exclude: 'excludeFiles', settings: undefined };

/** Checks the option `blocks`, and fills in its defaults. */
function toBlockKeys(option: unknown): BlockKeys | undefined {
  if (!option) return undefined;
  if (option === true) return DEFAULT_KEYS;
  const given = isObject(option) ? Object.entries(option).filter(([, name]) => name !== undefined) : undefined;
  if (!given?.every(([field, name]) => Object.hasOwn(DEFAULT_KEYS, field) && typeof name === 'string' && name !== '')) {
    refuse('The option "blocks" must be true, or an object with strings as "key", "files", "exclude" or "settings".');
  }
  const keys = { ...DEFAULT_KEYS, ...Object.fromEntries(given) };
  const names = [keys.key, keys.files, keys.exclude, keys.settings, 'extends', '$env'];
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice) refuse(`In the option "blocks", the name "${twice}" has another meaning already.`);
  return keys;
}

function toKeyPath(key: unknown): KeyPath {
  const fix = 'Write a key such as "server.port", without a star or an index.';
  return parseSingleKey(key) ?? refuse(`The option "renamed" cannot use ${JSON.stringify(key)}. ${fix}`);
}

/** Checks the option `renamed`. */
function toRenames(option: unknown): Rename[] {
  if (option === undefined || option === null) return [];
  if (!isObject(option))
    refuse('The option "renamed" must be an object from old keys to new ones, such as { listen: "server.port" }.');
  const renames = Object.entries(option).map(([from, to]) => ({ from: toKeyPath(from), to: toKeyPath(to) }));
  const targets = new Map(renames.map(({ from, to }) => [formatKeyPath(from), formatKeyPath(to)]));
  for (const start of targets.keys()) {
    const chain = new Set([start]);
    // The loop also meets the keys that it adds.
    for (const key of chain) {
      const next = targets.get(key);
      if (next === start) refuse(`The option "renamed" leads from "${start}" back to itself.`);
      if (next) chain.add(next);
    }
  }
  return renames;
}

export type GivenOptions = ToolOptions<unknown, unknown>;

/** Gives the setup of one call of a tool. */
export type SetUp = (ofCall?: GivenOptions) => Setup;

/** Core checks the other options. */
function checkOptions(options: GivenOptions | undefined | null): GivenOptions {
  if (options === undefined || options === null) return {};
  if ('~standard' in Object(options)) refuse('The options must be an object that holds the schema: { schema }.');
  if (typeof options !== 'object' || Array.isArray(options)) refuse('The options must be an object.');
  // Passing over this typo would show what was meant to be hidden.
  if ('secret' in options) refuse('There is no option "secret". Did you mean "secrets"?');
  const { secrets, variables, plugins, onWarning, shortFlags } = options;
  if (secrets && !(Array.isArray(secrets) && secrets.every((pattern) => typeof pattern === 'string' && pattern))) {
    refuse('The option "secrets" must be an array of key patterns, such as ["pin"], or false.');
  }
  if (variables && typeof variables !== 'object')
    refuse(`The option "variables" must be plugin-env's options or false.`);
  if (plugins && !Array.isArray(plugins)) refuse('The option "plugins" must be an array of plugins.');
  if (onWarning && typeof onWarning !== 'function') refuse('The option "onWarning" must be a function.');
  const isShortFlag = ([letter, key]: [string, unknown]): boolean => /^[a-z]$/i.test(letter) && typeof key === 'string';
  if (shortFlags && !Object.entries(shortFlags).every(isShortFlag))
    refuse('The option "shortFlags" must be an object from letters to keys, such as { p: "server.port" }.');
  toBlockKeys(options.blocks);
  toRenames(options.renamed);
  return options;
}

function assemble(name: string, own: GivenOptions, ofCall: GivenOptions, shown: Set<string>): Setup {
  const isSet = ([, value]: [string, unknown]): boolean => value !== undefined;
  const given: GivenOptions = Object.fromEntries([own, ofCall].flatMap(Object.entries).filter(isSet));
  const { secrets: _secrets, blocks: _blocks, renamed: _renamed, flags: _flags, ...rest } = given;
  const { variables: ofVariables, processEnv, shortFlags, onWarning, ...options } = rest;
  const variables = ofVariables !== false && { ...ofVariables, ...(processEnv && { processEnv }) };
  const blocks = toBlockKeys(given.blocks);
  const renamed = toRenames(given.renamed);
  const plugins = [own, ofCall].flatMap((some) => some.plugins ?? []);

  const blockReader: BlockReader | undefined = blocks && {
    key: blocks.key,
    read: (value, place) => blockFile().readBlocks(value, place, blocks, Boolean(options.filePath)),
  };

  return {
    name,
    secrets: [own, ofCall].flatMap((some) => some.secrets || []),
    hidesByName: given.secrets !== false,
    variables,
    shortFlags,
    blocks,
    renamed,
    options: {
      mustExist: false,
      stopAt: ['.git'],
      // With the key present, `$env` blocks are dropped where no environment is chosen.
      env: undefined,
      context: { env: options.env },
      blockReader,
      renamedKeys: renamed,
      ...options,
      // With defaults, there is always a result.
      defaults: options.defaults ?? {},
      plugins: [...FORMATS, ...(variables ? [env(variables)] : []), ...plugins],
      onWarning: (warning) => reporting().handleWarning(warning, shown, onWarning),
    },
  };
}

/** Lays each call's options over the tool's own, and its flags over both. */
export function createSetUp(name: string, ofTool: GivenOptions | undefined): SetUp {
  const own = checkOptions(ofTool);
  const shownWarnings = new Set<string>();
  return (given) => {
    const ofCall = checkOptions(given);
    const setup = assemble(name, own, ofCall, shownWarnings);
    const flags = ofCall.flags ?? own.flags;
    if (!flags) return setup;
    // Most calls of a program have no flag, and so no need of the code for them.
    if (Array.isArray(flags) && flags.every((arg) => typeof arg === 'string' && !arg.startsWith('-')))
      return { ...setup, args: flags };
    const { readFlags } = require('../flags/flags.ts') as typeof import('../flags/flags.ts');
    const { options, plugins, args } = readFlags(flags, setup);
    const flagged = { ...ofCall, ...options, plugins: [...(ofCall.plugins ?? []), ...plugins] };
    return { ...assemble(name, own, flagged, shownWarnings), args };
  };
}
