// The two programs that share the commands: `proloader`, and a tool's own subcommand.
import { type LoadOptions, ProloadError } from '@proloader/core';
import { handleWarning } from '../errors/warnings.ts';
import { FORMATS } from '../setup/formats.ts';
import type { Setup } from '../types/setup.ts';
import { defaultFileName } from '../update/target.ts';
import { mayCreate } from '../update/update-config.ts';
import { indent } from './commands/indent.ts';
import { type ConfigCommand, SHARED, TOOL_ONLY } from './commands/table.ts';
import { type Flags, toOptions } from './flags.ts';
import { main } from './main.ts';
import { requireConfig } from './require-config.ts';
import type { Command } from './types.ts';

/** What these flags would change is for a tool's author to decide. */
const PROLOADER_ONLY: (keyof Flags)[] = ['stop-dir', 'cascade', 'arrays', 'merge-rule', 'context'];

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
    onWarning: (warning) => handleWarning(warning, { shown }),
    ...toOptions(flags),
  };
  return requireConfig({ name, options, secrets: [], hidesByName: true, variables: false, renamed: [] });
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

export function runToolCommand(
  args: readonly string[],
  name: string,
  setUp: (options: LoadOptions<unknown>) => Setup,
): Promise<number> {
  if (!Array.isArray(args) || args.some((arg) => typeof arg !== 'string')) {
    throw new ProloadError({ message: 'The command takes an array of strings, such as process.argv.slice(3).' });
  }
  const tool = setUp({});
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
