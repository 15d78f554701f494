// One call of a program: its flags, the command that it names or else the help, and its exit code.

import { Console } from 'node:console';
import { type ParseArgsConfig, parseArgs } from 'node:util';
import { attempt } from '@proloader/common/calls';
import { isNegativeNumber } from '@proloader/common/spelling';
import { isObject } from '@proloader/common/values';
import { type LoadOptions, type MergeRule, nearestName } from '@proloader/core';
import { reportError } from '../errors/format.ts';
import { formatSections, type Row, wordsOf } from '../output/columns.ts';
import { escapeInline, printMessage, printResult } from '../output/terminal.ts';
import type { Setup } from '../types/setup.ts';

/** A wrong call, as opposed to a fault in the config. */
export class UsageError extends Error {}

interface Flag {
  group: 'Finding' | 'Loading' | 'Editing' | 'Output';
  /** How help shows its value. Absent for a switch. */
  value?: string;
  multiple?: boolean;
  /** Only the flags that every command takes have one. */
  short?: string;
  summary: string;
}

const FLAGS = {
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
  help: { group: 'Output', short: 'h', summary: 'Show this help' },
  version: { group: 'Output', short: 'v', summary: 'Show the version' },
} as const;

type ValueOf<Of> = Of extends { multiple: true } ? string[] : Of extends { value: string } ? string : boolean;

/** The flags of one call. `create` is empty where no file is named. */
export type Flags = { [Name in keyof typeof FLAGS]?: ValueOf<(typeof FLAGS)[Name]> };

function toMergeRule(text: string): [string, MergeRule] {
  const [, pattern, rule] = /^(.+)=(replace|concat|unique)$/s.exec(text) ?? [];
  if (pattern) return [pattern, rule as MergeRule];
  throw new UsageError(`The flag --merge-rule takes a key pattern, "=", and replace, concat or unique, not "${text}".`);
}

function toContext(text: string): [string, unknown][] {
  const [, key, value] = /^([\w$-]+)=(.*)$/s.exec(text) ?? [];
  if (key) return [[key, value]];
  const context: unknown = attempt(() => JSON.parse(text));
  if (isObject(context)) return Object.entries(context);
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

/** A command's work on one tool's config. It may return an exit code. */
export type Action = (setup: Setup, operands: string[], flags: Flags) => Promise<number | undefined>;

export interface Command {
  /** `<required>`, `[optional]` or `<repeated>...` */
  operands: string[];
  summary: string;
  flags: (keyof Flags)[];
  run(operands: string[], flags: Flags): Promise<number | undefined>;
}

/** `proloader`, or one tool's subcommand. */
interface Program {
  /** As a user types it. */
  name: string;
  version?: string;
  /** The config that an edit starts where none is named. */
  defaultFile: string;
  commands: Record<string, Command>;
}

type Call = { command: Command; operands: string[]; flags: Flags };

// No argument can hold this character, so it can keep a negative number from being read as a flag.
const SHIELD = '\0';
const DASH_ADVICE = 'Put "--" before a value that starts with a dash.';

const flagsOf = ({ version }: Program): [string, Flag][] =>
  Object.entries<Flag>(FLAGS).filter(([name]) => name !== 'version' || version);

function unshield(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unshield);
  return typeof value === 'string' ? value.replace(SHIELD, '') : value;
}

function split(args: string[], program: Program): { positionals: string[]; flags: Flags } {
  const options: ParseArgsConfig['options'] = {};
  for (const [name, { value, multiple = false, short }] of flagsOf(program))
    options[name] = { type: value ? 'string' : 'boolean', multiple, ...(short && { short }) };
  try {
    const shielded = args.map((arg) => (isNegativeNumber(arg) ? SHIELD + arg : arg));
    const { positionals, values } = parseArgs({ args: shielded, options, allowPositionals: true });
    const flags = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, unshield(value)]));
    return { positionals: unshield(positionals) as string[], flags };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const mayBeSecret = code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION' && /^(set|append)$/m.test(args.join('\n'));
    if (mayBeSecret) throw new UsageError(`Unknown option. ${DASH_ADVICE}`);
    throw new UsageError(message.replace(/\. To specify a positional.*/s, `. ${DASH_ADVICE}`));
  }
}

/** For the help and the version, it gives the text to print. */
function toCall(args: string[], program: Program): Call | string {
  const { positionals, flags } = split(args, program);
  const [name, ...operands] = positionals;
  if (flags.help || name === 'help') return formatHelp(program);
  if (flags.version) return String(program.version);
  if (name === undefined) throw new UsageError('Name a command.');
  const command = Object.hasOwn(program.commands, name) ? program.commands[name] : undefined;
  if (!command) {
    const meant = nearestName(name, Object.keys(program.commands));
    throw new UsageError(`There is no command "${name}".${meant ? ` Did you mean "${meant}"?` : ''}`);
  }

  const least = command.operands.filter((operand) => operand.startsWith('<')).length;
  const most = command.operands.at(-1)?.endsWith('...') ? Number.POSITIVE_INFINITY : command.operands.length;
  if (operands.length < least || operands.length > most || operands[0] === '') {
    throw new UsageError(`Usage: ${[program.name, name, ...command.operands].join(' ')}`);
  }
  const stray = (Object.keys(flags) as (keyof Flags)[]).find((flag) => !command.flags.includes(flag));
  if (stray) throw new UsageError(`The flag --${stray} does not apply to "${name}".`);
  return { command, operands, flags };
}

function parseCall(args: string[], program: Program): Call | string {
  try {
    return toCall(args, program);
  } catch (error) {
    // The file after --create is optional, so the call is read again without one.
    if (!args.includes('--create')) throw error;
    return toCall(args.with(args.indexOf('--create'), '--create='), program);
  }
}

const row = (label: string, summary: string): Row => [label.trim(), wordsOf(summary)];

function formatHelp(program: Program): string {
  const { name, commands, defaultFile } = program;
  const used: string[] = Object.values(commands).flatMap(({ flags }) => flags);
  const rowsOf = (wanted: string): Row[] =>
    flagsOf(program)
      .filter(([flag, { group, short }]) => group === wanted && (short || used.includes(flag)))
      .map(([flag, { short, value = '', summary }]) =>
        row(`${short ? `-${short}, ` : ''}--${flag} ${value}`, summary.replace('<default>', defaultFile)),
      );
  const commandRows = Object.entries(commands).map(([command, { operands, summary }]) =>
    row([command, ...operands].join(' '), summary),
  );
  const [commandList, ...flagLists] = formatSections([
    { title: 'Commands', rows: commandRows },
    ...['Finding', 'Loading', 'Editing', 'Output'].map((title) => ({ title, rows: rowsOf(title) })),
  ]);
  return [
    `Usage: ${name} <command> [flags]`,
    commandList,
    '  A key is dotted: server.port, list[0], rules["a.b"].\n  A value is JSON, or else a string.',
    ...flagLists,
    'Exit codes: 0 for success, 1 for a fault in the config, 2 for a wrong call.',
  ].join('\n\n');
}

async function runCall(args: string[], program: Program): Promise<number> {
  try {
    const call = parseCall(args, program);
    if (typeof call === 'object') return (await call.command.run(call.operands, call.flags)) ?? 0;
    printResult(call);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError)) {
      reportError(error);
      return 1;
    }
    const message = error.message.split('\n').map(escapeInline).join('\n');
    const advice = `Run "${program.name} --help" for the commands and flags.`;
    printMessage(args.length === 0 ? formatHelp(program) : `${message}\n${advice}`);
    return 2;
  }
}

let running = 0;
let hostConsole: typeof console;

/** Returns the exit code: 0, 1 for a fault in the config, 2 for a wrong call. */
export async function main(args: readonly string[], program: Program): Promise<number> {
  // What a config logs is a message, and must not mix with the result.
  if (running++ === 0) [hostConsole, globalThis.console] = [console, new Console(process.stderr)];
  try {
    return await runCall([...args], program);
  } finally {
    if (--running === 0) globalThis.console = hostConsole;
  }
}
