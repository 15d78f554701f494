import manifest from '../package.json' with { type: 'json' };
import { parseCall, UsageError } from './call.ts';
import { COMMANDS } from './commands/index.ts';
import { HELP } from './help.ts';
import { reportError } from './output/error.ts';
import { printMessage, printResult } from './output/terminal.ts';

/** Returns the exit code: 0, 1 for a fault in the config, 2 for a wrong call. */
export async function main(args: string[]): Promise<number> {
  try {
    const call = parseCall(args, COMMANDS);
    if (typeof call === 'object') return (await call.command.run(call.operands, call.flags)) ?? 0;
    printResult(call === 'help' ? HELP : manifest.version);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError)) {
      reportError(error);
      return 1;
    }
    printMessage(args.length === 0 ? HELP : `${error.message}\nRun "proloader --help" for the commands and flags.`);
    return 2;
  }
}
