// The two programs that share the commands: `proloader`, and a tool's own subcommand.

import { type LoadOptions, ProloadError } from '@proloader/core';
import { NO_TOOL } from '../errors/annotate.ts';
import { handleWarning } from '../errors/format.ts';
import { FORMATS, type SetUp } from '../setup/create-setup.ts';
import type { Setup } from '../types/setup.ts';
import { defaultFileName, mayCreate } from '../update/update.ts';
import { type Action, type Command, type Flags, main, toOptions } from './call.ts';
import { append, set, unset } from './edit.ts';
import { explain } from './explain.ts';
import { indent } from './indent.ts';
import { init } from './init.ts';
import { migrate } from './migrate.ts';
import { check, docs, find, get, print, requireConfig, schema, watch } from './show.ts';

interface ConfigCommand extends Omit<Command, 'run'> {
  action: Action;
}

type Names = (keyof Flags)[];

const FINDING: Names = ['cwd', 'config', 'stop-dir', 'global', 'json'];
const MERGING: Names = [...FINDING, 'cascade', 'arrays', 'merge-rule', 'context', 'data-only'];
const LOADING: Names = [...MERGING, 'env', 'for'];
const SHOWING: Names = [...LOADING, 'reveal'];
const EDITING: Names = [...MERGING, 'dry-run', 'create'];

function command(action: Action, operands: string[], flags: Names, summary: string): ConfigCommand {
  return { action, operands, flags, summary };
}

const SHARED: Record<string, ConfigCommand> = {
  print: command(print, [], SHOWING, 'Show the merged config'),
  get: command(get, ['<key>'], LOADING, 'Show one value, for a script to read'),
  // It takes the flags of print, so that the two calls can be swapped.
  find: command(find, [], LOADING, 'Show the path of the config file'),
  explain: command(explain, ['[key]'], SHOWING, 'Show which file set each value, and what that overrode'),
  check: command(check, [], LOADING, 'Load the config, and report what is wrong with it'),
  watch: command(watch, [], [...LOADING, 'poll'], 'Show the config, then each change'),
  set: command(set, ['<key>', '<value>'], EDITING, 'Change a value in the config file'),
  append: command(append, ['<key>', '<value>'], EDITING, 'Add an item to an array'),
  unset: command(unset, ['<key>'], EDITING, 'Remove a key or an item'),
};

/** These need the tool's schema. */
const TOOL_ONLY: Record<string, ConfigCommand> = {
  init: command(
    init,
    ['[file]'],
    ['cwd', 'config', 'json', 'dry-run', 'data-only'],
    'Start a config file, in the format of its name',
  ),
  migrate: command(migrate, [], [...MERGING, 'dry-run'], 'Give the renamed keys of the config file their new names'),
  docs: command(docs, [], ['format', 'json'], 'Show a reference of the settings, or an example .env file'),
  schema: command(schema, [], ['json'], 'Show the JSON Schema of a config file'),
};

/** What these flags would change is for a tool's author to decide. */
const PROLOADER_ONLY: Names = ['stop-dir', 'cascade', 'arrays', 'merge-rule', 'context'];

function mapCommands(commands: Record<string, ConfigCommand>, adapt: (command: ConfigCommand) => Command) {
  return Object.fromEntries(Object.entries(commands).map(([name, command]) => [name, adapt(command)]));
}

/** `proloader` knows nothing of the tool, so it reads no variables and has no schema. */
function setUpByName(name: string, flags: Flags): Setup {
  const shown = new Set<string>();
  const options: LoadOptions<unknown> = {
    plugins: FORMATS,
    // A factory that destructures its argument must still run.
    context: { env: flags.env },
    onWarning: (warning) => handleWarning(warning, shown),
    ...toOptions(flags),
  };
  return requireConfig({ ...NO_TOOL, name, options });
}

export function runProloader(args: readonly string[], { version }: { version: string }): Promise<number> {
  const commands = mapCommands(SHARED, (command) => ({
    ...command,
    operands: ['<name>', ...command.operands],
    run: ([name = '', ...operands], flags) => command.action(setUpByName(name, flags), operands, flags),
  }));
  return main(args, {
    name: 'proloader',
    version,
    defaultFile: '<name>.config.json',
    commands: { ...commands, indent },
  });
}

export function runToolCommand(args: readonly string[], name: string, setUp: SetUp): Promise<number> {
  if (!Array.isArray(args) || args.some((arg) => typeof arg !== 'string')) {
    throw new ProloadError({ message: 'The command takes an array of strings, such as process.argv.slice(3).' });
  }
  const tool = setUp();
  const isOffered = (flag: keyof Flags): boolean =>
    flag === 'global' ? Boolean(tool.options.global) : !PROLOADER_ONLY.includes(flag);
  const commands = mapCommands({ ...SHARED, ...TOOL_ONLY }, (command) => ({
    ...command,
    flags: command.flags.filter(isOffered),
    run(operands, flags) {
      const setup = setUp(toOptions(flags));
      return command.action(setup, operands, { ...(mayCreate(setup) && { create: '' }), ...flags });
    },
  }));
  return main(args, { name, defaultFile: defaultFileName(tool), commands });
}
