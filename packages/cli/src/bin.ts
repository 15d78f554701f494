#!/usr/bin/env node
import { Console } from 'node:console';
import { main } from './main.ts';

// What a config logs is a message, and must not mix with the result.
globalThis.console = new Console(process.stderr);
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

const exitCode = await main(process.argv.slice(2));
// A config may leave timers or sockets open.
process.stdout.write('', () => process.stderr.write('', () => process.exit(exitCode)));
