import { parseArgs } from 'node:util';
import { isNegativeNumber } from '@proloader/common/spelling';
import { nearestName } from '@proloader/core';
import { FLAGS, type Flags } from './flags.ts';
import type { Command, Program } from './types.ts';
import { UsageError } from './usage-error.ts';

type Call = { command: Command; operands: string[]; flags: Flags } | 'help' | 'version';

type AllFlags = Flags & { help?: boolean; version?: boolean };

// No argument can hold this character, so it can keep a negative number from being read as a flag.
const SHIELD = '\0';
const DASH_ADVICE = 'Put "--" before a value that starts with a dash.';

function split(args: string[], { version }: Program): { operands: string[]; flags: AllFlags } {
  const options = Object.fromEntries([
    ...Object.entries(FLAGS).map(([name, { value, multiple = false }]) => [
      name,
      { type: value ? 'string' : 'boolean', multiple },
    ]),
    ['help', { type: 'boolean', short: 'h' }],
    ...(version ? [['version', { type: 'boolean', short: 'v' }]] : []),
  ]);
  try {
    const shielded = args.map((arg) => (isNegativeNumber(arg) && !args.includes('--') ? SHIELD + arg : arg));
    const { positionals, values } = parseArgs({ args: shielded, options, allowPositionals: true });
    return { operands: positionals.map((operand) => operand.replace(SHIELD, '')), flags: values as AllFlags };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const mayBeSecret = code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION' && /^(set|append)$/m.test(args.join('\n'));
    if (mayBeSecret) throw new UsageError(`Unknown option. ${DASH_ADVICE}`);
    throw new UsageError(message.replace(/\. To specify a positional.*/s, `. ${DASH_ADVICE}`));
  }
}

function toCall(args: string[], program: Program): Call {
  const {
    operands: [name, ...operands],
    flags,
  } = split(args, program);
  if (flags.help || name === 'help') return 'help';
  if (flags.version) return 'version';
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

export function parseCall(args: string[], program: Program): Call {
  try {
    return toCall(args, program);
  } catch (error) {
    // The file after --create is optional, so the call is read again without one.
    if (!args.includes('--create')) throw error;
    return toCall(args.with(args.indexOf('--create'), '--create='), program);
  }
}
