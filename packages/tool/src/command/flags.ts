import { isObject } from '@proloader/common/values';
import type { LoadOptions, MergeRule } from '@proloader/core';
import { UsageError } from './usage-error.ts';

export interface Flags {
  cwd?: string;
  config?: string;
  for?: string;
  'stop-dir'?: string;
  global?: boolean;
  env?: string;
  cascade?: boolean;
  arrays?: string;
  'merge-rule'?: string[];
  context?: string[];
  'data-only'?: boolean;
  poll?: string;
  'dry-run'?: boolean;
  /** Empty where no file is named. */
  create?: string;
  reveal?: boolean;
  format?: string;
  json?: boolean;
}

interface Flag {
  group: 'Finding' | 'Loading' | 'Editing' | 'Output';
  /** How help shows its value. Absent for a switch. */
  value?: string;
  multiple?: boolean;
  summary: string;
}

export const FLAGS: Record<keyof Flags, Flag> = {
  cwd: { group: 'Finding', value: '<path>', summary: 'Start the search here' },
  config: { group: 'Finding', value: '<file>', summary: 'Use this file, and do not search' },
  for: { group: 'Finding', value: '<file>', summary: 'Use the config as it applies to this source file' },
  'stop-dir': { group: 'Finding', value: '<directory>', summary: 'Search no higher than this' },
  global: { group: 'Finding', summary: 'Also read your own config, or edit that one' },
  env: { group: 'Loading', value: '<name>', summary: "Apply each file's $env block of this name" },
  cascade: { group: 'Loading', summary: 'Merge every config up the tree' },
  arrays: { group: 'Loading', value: '<concat|replace>', summary: 'How arrays combine between files' },
  'merge-rule': {
    group: 'Loading',
    value: '<key=rule>',
    multiple: true,
    summary: 'How layers combine at a key pattern: replace, concat or unique',
  },
  context: {
    group: 'Loading',
    value: '<json>',
    multiple: true,
    summary: 'What a factory function gets; also key=value',
  },
  'data-only': { group: 'Loading', summary: 'Run no code' },
  poll: { group: 'Loading', value: '<ms>', summary: 'Make watch poll at this interval' },
  'dry-run': { group: 'Editing', summary: 'Show a diff, and write nothing' },
  create: {
    group: 'Editing',
    value: '[file]',
    summary: 'Start this file where there is no config (default: <default>)',
  },
  reveal: { group: 'Output', summary: 'Show secrets' },
  format: { group: 'Output', value: '<markdown|env>', summary: 'What docs prints (default: markdown)' },
  json: { group: 'Output', summary: 'Print JSON' },
};

function toMergeRule(text: string): [string, MergeRule] {
  const [, pattern, rule] = /^(.+)=(replace|concat|unique)$/s.exec(text) ?? [];
  if (pattern) return [pattern, rule as MergeRule];
  throw new UsageError(`The flag --merge-rule takes a key pattern, "=", and replace, concat or unique, not "${text}".`);
}

function toContext(text: string): [string, unknown][] {
  const [, key, value] = /^([\w$-]+)=(.*)$/s.exec(text) ?? [];
  if (key) return [[key, value]];
  try {
    const context: unknown = JSON.parse(text);
    if (isObject(context)) return Object.entries(context);
  } catch {
    // The message below says what is expected.
  }
  throw new UsageError('The flag --context takes a JSON object or key=value.');
}

/** The options that the flags set, and no others. */
export function toOptions(flags: Flags): LoadOptions<unknown> {
  const { arrays, env, context, 'merge-rule': rules } = flags;
  if (arrays !== undefined && arrays !== 'concat' && arrays !== 'replace') {
    throw new UsageError(`The flag --arrays takes "concat" or "replace", not "${arrays}".`);
  }
  const options: LoadOptions<unknown> = {
    cwd: flags.cwd,
    filePath: flags.config,
    forFile: flags.for,
    stopDir: flags['stop-dir'],
    global: flags.global,
    env,
    cascade: flags.cascade,
    arrays,
    mergeRules: rules && Object.fromEntries(rules.map(toMergeRule)),
    context: context && { env, ...Object.fromEntries(context.flatMap(toContext)) },
    dataOnly: flags['data-only'],
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
