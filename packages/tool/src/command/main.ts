import { Console } from 'node:console';
import { reportError } from '../errors/format.ts';
import { escapeInline } from '../output/controls.ts';
import { printMessage, printResult } from '../output/terminal.ts';
import { parseCall } from './call.ts';
import { formatHelp } from './help.ts';
import type { Program } from './types.ts';
import { UsageError } from './usage-error.ts';

async function run(args: string[], program: Program): Promise<number> {
  try {
    const call = parseCall(args, program);
    if (typeof call === 'object') return (await call.command.run(call.operands, call.flags)) ?? 0;
    printResult(call === 'help' ? formatHelp(program) : String(program.version));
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
    return await run([...args], program);
  } finally {
    if (--running === 0) globalThis.console = hostConsole;
  }
}
