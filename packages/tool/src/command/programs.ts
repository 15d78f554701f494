// The two programs that share the commands: `proloader`, and a tool's own subcommand.
import { type LoadOptions, ProloadError } from '@proloader/core';
import { handleWarning } from '../errors/warnings.ts';
import { FORMATS } from '../setup/formats.ts';
import type { Setup } from '../types/setup.ts';
import { indent } from './commands/indent.ts';
import { type ConfigCommand, SHARED, TOOL_ONLY } from './commands/table.ts';
import { demanding } from './demanding.ts';
import { type Flags, toOptions } from './flags.ts';
import { main } from './main.ts';
import type { Command } from './types.ts';

/** What these flags would change is for a tool's author to decide. */
const PROLOADER_ONLY: (keyof Flags)[] = ['stop-dir', 'global', 'cascade', 'arrays', 'merge-rule', 'context', 'lines'];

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
    onWarning: (warning) => handleWarning(warning, { secrets: [], shown }),
    ...toOptions(flags),
  };
  return demanding({ name, options, secrets: [] });
}

export function runProloader(args: readonly string[], { version }: { version: string }): Promise<number> {
  const commands = mapCommands(SHARED, (command) => ({
    ...command,
    operands: ['<name>', ...command.operands],
    run: ([name = '', ...operands], flags) => command.action(setUpByName(name, flags), operands, flags),
  }));
  return main(args, { name: 'proloader', version, commands: { ...commands, indent } });
}

export function runToolCommand(
  args: readonly string[],
  name: string,
  setUp: (options: LoadOptions<unknown>) => Setup,
): Promise<number> {
  if (!Array.isArray(args) || args.some((arg) => typeof arg !== 'string')) {
    throw new ProloadError({ message: 'The command takes an array of strings, such as process.argv.slice(3).' });
  }
  const commands = mapCommands({ ...SHARED, ...TOOL_ONLY }, (command) => ({
    ...command,
    flags: command.flags.filter((flag) => !PROLOADER_ONLY.includes(flag)),
    run(operands, flags) {
      const setup = setUp(toOptions(flags));
      const mayCreate = !setup.options.filePath && !setup.options.mustExist;
      return command.action(setup, operands, { lines: true, ...(mayCreate && { create: '' }), ...flags });
    },
  }));
  const { name: toolName, secrets } = setUp({});
  return main(args, { name, toolName, commands, hasSecrets: secrets.length > 0 });
}
