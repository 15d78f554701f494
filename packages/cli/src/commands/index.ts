import type { Command } from '../call.ts';
import { append, set, unset } from './edit.ts';
import { explain } from './explain.ts';
import { indent } from './indent.ts';
import { find, print } from './show.ts';
import { watch } from './watch.ts';

const FINDING = ['cwd', 'config', 'stop-dir', 'global', 'json'] as const;
const LOADING = [...FINDING, 'env', 'cascade', 'arrays', 'data-only'] as const;
const EDITING = [...FINDING, 'dry-run', 'create'] as const;

export const COMMANDS: Record<string, Command> = {
  print: { operands: ['<name>'], flags: [...LOADING], run: print },
  // It takes the flags of print, so that the two calls can be swapped.
  find: { operands: ['<name>'], flags: [...LOADING], run: find },
  explain: { operands: ['<name>', '[key]'], flags: [...LOADING], run: explain },
  watch: { operands: ['<name>'], flags: [...LOADING], run: watch },
  set: { operands: ['<name>', '<key>', '<value>'], flags: [...EDITING], run: set },
  append: { operands: ['<name>', '<key>', '<value>'], flags: [...EDITING], run: append },
  unset: { operands: ['<name>', '<key>'], flags: [...EDITING], run: unset },
  indent: { operands: ['<file>...'], flags: ['json'], run: indent },
};
