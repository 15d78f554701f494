// A tool's whole program: the subcommand, the help, or a load and the tool's own work.

import { attempt } from '@proloader/common/calls';
import { loadConfig } from './setup/calls.ts';
import { reporting, type SetUp } from './setup/create-setup.ts';
import type { Setup } from './types/setup.ts';
import type { ToolConfig } from './types/tool.ts';

/** True where the call was for the subcommand or the help. */
async function answerItself(argv: string[], name: string, setUp: SetUp): Promise<boolean> {
  const own = argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv;
  const isFirstOperand = (index: number): boolean =>
    index === 0 || String(attempt(() => setUp({ flags: own.slice(0, index + 1) }).args)) === 'config';
  const commandAt = own.findIndex((arg, index) => arg === 'config' && isFirstOperand(index));
  if (commandAt >= 0) {
    const { runToolCommand } = require('./command/programs.ts') as typeof import('./command/programs.ts');
    // The flags before it go along.
    process.exitCode = await runToolCommand(argv.toSpliced(commandAt, 1), `${name} config`, setUp);
    return true;
  }
  if (!own.includes('--help') && !(own.includes('-h') && !setUp().shortFlags?.h)) return false;
  const { printToolHelp } = require('./settings/settings.ts') as typeof import('./settings/settings.ts');
  printToolHelp(setUp(), name);
  return true;
}

/** `name` is how a user calls the program. */
export async function runProgram(
  main: (config: ToolConfig<unknown>) => unknown,
  flags: object,
  name: string,
  setUp: SetUp,
): Promise<void> {
  let loaded: { setup: Setup; config: ToolConfig<unknown> } | undefined;
  try {
    if (Array.isArray(flags) && (await answerItself(flags, name, setUp))) return;
    const setup = setUp({ flags });
    loaded = { setup, config: await loadConfig(setup) };
    await main(loaded.config);
  } catch (error) {
    process.exitCode = reporting().reportFailure(error, name, loaded);
  }
}
