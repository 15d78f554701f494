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
  const { secrets, variables, plugins, onWarning } = options;
  if (secrets && !(Array.isArray(secrets) && secrets.every((pattern) => typeof pattern === 'string' && pattern))) {
    refuse('The option "secrets" must be an array of key patterns, such as ["pin"], or false.');
  }
  if (variables && typeof variables !== 'object')
    refuse(`The option "variables" must be plugin-env's options or false.`);
  if (plugins && !Array.isArray(plugins)) refuse('The option "plugins" must be an array of plugins.');
  if (onWarning && typeof onWarning !== 'function') refuse('The option "onWarning" must be a function.');
  toBlockKeys(options.blocks);
  toRenames(options.renamed);
  return options;
}

/** Lays a call's options over the tool's own. `shown` holds the warnings that have been printed. */
export function createSetup(name: string, own: GivenOptions, ofCall: GivenOptions, shown: Set<string>): Setup {
  const isSet = ([, value]: [string, unknown]): boolean => value !== undefined;
  const given: GivenOptions = Object.fromEntries([own, ofCall].flatMap(Object.entries).filter(isSet));
  const { variables, secrets: _secrets, blocks: _blocks, renamed: _renamed, onWarning, ...options } = given;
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
    variables: variables ?? {},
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
      plugins: [...FORMATS, ...(variables === false ? [] : [env(variables ?? undefined)]), ...plugins],
      onWarning: passOn,
    },
  };
}
