// Runs each test file in a process of its own, under the Node that runs this file.
// usage: node packages/devkit/bin/test.js [--slow] [PATTERN_OF_FILE_PATHS]
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { runTestFiles } from '../src/test-runner.js';

const { values, positionals } = parseArgs({ options: { slow: { type: 'boolean' } }, allowPositionals: true });
const packages = fileURLToPath(new URL('../..', import.meta.url));
const pattern = new RegExp(positionals[0] ?? '');
const directories = values.slow ? ['test/slow', 'test'] : ['test'];

if (values.slow) process.env.PROLOADER_SLOW_TESTS = '1';
// These tests use no network, and reading the certificates can double the time that Node takes to start.
delete process.env.NODE_EXTRA_CA_CERTS;

const testFiles = directories
  .flatMap((directory) => fs.readdirSync(packages).map((name) => path.join(packages, name, directory)))
  .filter((directory) => fs.existsSync(directory))
  .flatMap((directory) => fs.readdirSync(directory).map((name) => path.join(directory, name)))
  .filter((file) => /^[^.].*\.test\.[jt]s$/.test(path.basename(file)) && pattern.test(file.replaceAll(path.sep, '/')));

process.exitCode = await runTestFiles(testFiles);
