import { parseArgs } from 'node:util';

export class UsageError extends Error {}

export interface Flags {
  cwd?: string;
  config?: string;
  'stop-dir'?: string;
  global?: boolean;
  env?: string;
  cascade?: boolean;
  arrays?: string;
  'data-only'?: boolean;
  'dry-run'?: boolean;
  /** Empty where no file is named. */
  create?: string;
  json?: boolean;
}

export interface Command {
  /** `<required>`, `[optional]` or `<repeated>...` */
  operands: string[];
  flags: (keyof Flags)[];
  /** May return an exit code. */
  run(operands: string[], flags: Flags): Promise<number | undefined>;
}

interface Call {
  command: Command;
  operands: string[];
  flags: Flags;
}

const TEXT = { type: 'string' } as const;
const SWITCH = { type: 'boolean' } as const;
const FLAGS = {
  cwd: TEXT,
  config: TEXT,
  'stop-dir': TEXT,
  global: SWITCH,
  env: TEXT,
  cascade: SWITCH,
  arrays: TEXT,
  'data-only': SWITCH,
  'dry-run': SWITCH,
  create: TEXT,
  json: SWITCH,
  help: { ...SWITCH, short: 'h' },
  version: { ...SWITCH, short: 'v' },
};

// No argument can hold this character, so it can keep a negative number from being read as a flag.
const SHIELD = '\0';

function split(args: string[]): { operands: string[]; flags: Flags & { help?: boolean; version?: boolean } } {
  try {
    const shielded = args.map((arg) => (/^-\.?\d/.test(arg) && !args.includes('--') ? SHIELD + arg : arg));
    const { positionals, values } = parseArgs({ args: shielded, options: FLAGS, allowPositionals: true });
    return { operands: positionals.map((operand) => operand.replace(SHIELD, '')), flags: values };
  } catch (error) {
    throw new UsageError(
      (error as Error).message.replace(
        /\. To specify a positional.*/s,
        '. Put "--" before a value that starts with a dash.',
      ),
    );
  }
}

function toCall(args: string[], commands: Record<string, Command>): Call | 'help' | 'version' {
  const {
    operands: [name, ...operands],
    flags,
  } = split(args);
  if (flags.help || name === 'help') return 'help';
  if (flags.version) return 'version';
  if (name === undefined) throw new UsageError('Name a command.');
  const command = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!command) throw new UsageError(`There is no command "${name}".`);

  const least = command.operands.filter((operand) => operand.startsWith('<')).length;
  const most = command.operands.at(-1)?.endsWith('...') ? Number.POSITIVE_INFINITY : command.operands.length;
  if (operands.length < least || operands.length > most || operands[0] === '') {
    throw new UsageError(`Usage: proloader ${name} ${command.operands.join(' ')}`);
  }
  const stray = (Object.keys(flags) as (keyof Flags)[]).find((flag) => !command.flags.includes(flag));
  if (stray) throw new UsageError(`The flag --${stray} does not apply to "${name}".`);
  return { command, operands, flags };
}

export function parseCall(args: string[], commands: Record<string, Command>): Call | 'help' | 'version' {
  try {
    return toCall(args, commands);
  } catch (error) {
    // The file after --create is optional, so the call is read again without one.
    if (!args.includes('--create')) throw error;
    return toCall(args.with(args.indexOf('--create'), '--create='), commands);
  }
}
