import { ProloadError, type Warning } from '@proloader/core';
import env from '@proloader/plugin-env';
import type { Setup } from '../types/setup.ts';
import type { ToolOptions } from '../types/tool.ts';
import { createBlockReader, toBlockKeys } from './block-reader.ts';
import { FORMATS } from './formats.ts';
import { toRenames } from './renamed.ts';

export type GivenOptions = ToolOptions<unknown, unknown>;

/** Core checks the other options. */
export function checkOptions(options: GivenOptions | undefined | null): GivenOptions {
  const refuse = (message: string): never => {
    throw new ProloadError({ message });
  };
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

  function passOn(warning: Warning): void {
    const { handleWarning } = require('../errors/reporting.ts') as typeof import('../errors/reporting.ts');
    handleWarning(warning, { onWarning, shown });
  }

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
      blockReader: blocks && createBlockReader(blocks, Boolean(options.filePath)),
      renamedKeys: renamed,
      ...options,
      // With defaults, there is always a result.
      defaults: options.defaults ?? {},
      plugins: [...FORMATS, ...(variables ? [env(variables)] : []), ...plugins],
      onWarning: passOn,
    },
  };
}

/** Lays a call's options over the tool's own, and its flags over both. `shown` holds the printed warnings. */
export function createSetup(name: string, own: GivenOptions, ofCall: GivenOptions, shown: Set<string>): Setup {
  const setup = assemble(name, own, ofCall, shown);
  const flags = ofCall.flags ?? own.flags;
  if (!flags) return setup;
  // Most calls of a program have no flag, and so no need of the code for them.
  if (Array.isArray(flags) && flags.every((arg) => typeof arg === 'string' && !arg.startsWith('-')))
    return { ...setup, args: flags };
  const { readFlags } = require('../flags/flags.ts') as typeof import('../flags/flags.ts');
  const { options, plugins, args } = readFlags(flags, setup);
  const flagged = { ...ofCall, ...options, plugins: [...(ofCall.plugins ?? []), ...plugins] };
  return { ...assemble(name, own, flagged, shown), args };
}
