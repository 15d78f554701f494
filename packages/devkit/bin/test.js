// Runs each test file in a process of its own, under the Node that runs this file.
// usage: node packages/devkit/bin/test.js [PATTERN_OF_FILE_PATHS]
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { runTestFiles } from '../src/test-runner.js';

const packages = fileURLToPath(new URL('../..', import.meta.url));
const pattern = new RegExp(process.argv[2] ?? '');

const testFiles = fs
  .readdirSync(packages)
  .map((name) => path.join(packages, name, 'test'))
  .filter((directory) => fs.existsSync(directory))
  .flatMap((directory) => fs.readdirSync(directory).map((name) => path.join(directory, name)))
  .filter((file) => /^[^.].*\.test\.[jt]s$/.test(path.basename(file)) && pattern.test(file.replaceAll(path.sep, '/')));

process.exitCode = await runTestFiles(testFiles);
