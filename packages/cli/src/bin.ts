#!/usr/bin/env node
import { Console } from 'node:console';
import { runProloader } from '@proloader/tool';
import manifest from '../package.json' with { type: 'json' };

// A config's timers may still log after the command has ended.
globalThis.console = new Console(process.stderr);
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

const exitCode = await runProloader(process.argv.slice(2), { version: manifest.version });
// A config may leave timers or sockets open.
process.stdout.write('', () => process.stderr.write('', () => process.exit(exitCode)));
