// A tool's whole program: the subcommand, the help, or a load and the tool's own work.
import { attempt } from '@proloader/common/attempt';
import { loadConfig } from './setup/calls.ts';
import type { GivenOptions } from './setup/create-setup.ts';
import type { Setup } from './types/setup.ts';
import type { ToolConfig } from './types/tool.ts';

interface Program {
  /** As a user types it. */
  name: string;
  flags: GivenOptions['flags'];
  setUp(more?: GivenOptions): Setup;
  command(argv: string[]): Promise<number>;
  main(config: ToolConfig<unknown>): unknown;
}

const reporting = (): typeof import('./errors/reporting.ts') => require('./errors/reporting.ts');

/** The subcommand's arguments, where the first that is no flag is `config`. Flags before it go along. */
function argumentsOfCommand(argv: string[], end: number, { setUp }: Program): string[] | undefined {
  const index = argv.findIndex((arg, at) => arg === 'config' && at < end && isFirst(at));
  function isFirst(at: number): boolean {
    return at === 0 || String(attempt(() => setUp({ flags: argv.slice(0, at + 1) }).args)) === 'config';
  }
  return index < 0 ? undefined : argv.toSpliced(index, 1);
}

/** True where the call was for the subcommand or the help. */
async function answerItself(argv: string[], program: Program): Promise<boolean> {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const ofCommand = argumentsOfCommand(argv, end, program);
  if (ofCommand) {
    process.exitCode = await program.command(ofCommand);
    return true;
  }
  const asks = (flag: string): boolean => argv.slice(0, end).includes(flag);
  if (!asks('--help') && !(asks('-h') && !program.setUp().shortFlags?.h)) return false;
  const { printToolHelp } = require('./settings/settings.ts') as typeof import('./settings/settings.ts');
  printToolHelp(program.setUp(), program.name);
  return true;
}

export async function runProgram(program: Program): Promise<void> {
  const { flags = process.argv.slice(2), main } = program;
  let loaded: { setup: Setup; config: ToolConfig<unknown> } | undefined;
  try {
    if (Array.isArray(flags) && (await answerItself(flags, program))) return;
    const setup = program.setUp({ flags });
    loaded = { setup, config: await loadConfig(setup) };
    await main(loaded.config);
  } catch (error) {
    process.exitCode = reporting().reportFailure(error, program.name, loaded);
  }
}
