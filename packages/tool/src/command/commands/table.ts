import type { Flags } from '../flags.ts';
import type { Action, Command } from '../types.ts';
import { check } from './check.ts';
import { append, set, unset } from './edit.ts';
import { explain } from './explain.ts';
import { init } from './init.ts';
import { migrate } from './migrate.ts';
import { docs, find, get, print, schema } from './show.ts';
import { watch } from './watch.ts';

export interface ConfigCommand extends Omit<Command, 'run'> {
  action: Action;
}

type Names = (keyof Flags)[];

const FINDING: Names = ['cwd', 'config', 'stop-dir', 'global', 'json'];
const MERGING: Names = [...FINDING, 'cascade', 'arrays', 'merge-rule', 'context', 'data-only'];
const LOADING: Names = [...MERGING, 'env', 'for'];
const EDITING: Names = [...MERGING, 'dry-run', 'create'];

function command(action: Action, operands: string[], flags: Names, summary: string): ConfigCommand {
  return { action, operands, flags, summary };
}

export const SHARED: Record<string, ConfigCommand> = {
  print: command(print, [], [...LOADING, 'reveal'], 'Show the merged config'),
  get: command(get, ['<key>'], LOADING, 'Show one value, for a script to read'),
  // It takes the flags of print, so that the two calls can be swapped.
  find: command(find, [], LOADING, 'Show the path of the config file'),
  explain: command(
    explain,
    ['[key]'],
    [...LOADING, 'reveal'],
    'Show which file set each value, and what that overrode',
  ),
  check: command(check, [], LOADING, 'Load the config, and report what is wrong with it'),
  watch: command(watch, [], [...LOADING, 'poll'], 'Show the config, then each change'),
  set: command(set, ['<key>', '<value>'], EDITING, 'Change a value in the config file'),
  append: command(append, ['<key>', '<value>'], EDITING, 'Add an item to an array'),
  unset: command(unset, ['<key>'], EDITING, 'Remove a key or an item'),
};

/** These need the tool's schema. */
export const TOOL_ONLY: Record<string, ConfigCommand> = {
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
