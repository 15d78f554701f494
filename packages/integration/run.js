// Packs the packages, and runs the checks on them. Needs the npm registry, and the runtimes that .ci/release installs.
// usage: node packages/integration/run.js [PATTERN_OF_FILE_NAMES]
import fs from 'node:fs';
import path from 'node:path';
import { createProject, pack, runTestFiles } from '@proloader/devkit';

process.env.PROLOADER_TARBALLS = createProject().at();
pack(process.env.PROLOADER_TARBALLS);

const directory = path.join(import.meta.dirname, 'checks');
const names = fs
  .readdirSync(directory)
  .filter((name) => name.endsWith('.test.js') && new RegExp(process.argv[2] ?? '').test(name));
process.exitCode = await runTestFiles(names.map((name) => path.join(directory, name)));
