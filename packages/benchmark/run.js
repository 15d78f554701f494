// Prints the tables of docs/performance.md for the Node that runs it.
// usage: node packages/benchmark/run.js [PATTERN_OF_SECTIONS]
import os from 'node:os';
import { cold } from './src/cold.js';
import { growth } from './src/growth.js';
import { indent } from './src/indent.js';
import { install, installedSize } from './src/install.js';
import { limits } from './src/limits.js';
import { lookups } from './src/lookups.js';

const sections = { cold, lookups, indent, size: installedSize, growth, limits };
const project = install();

console.log(`Node ${process.version}, ${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
for (const [name, section] of Object.entries(sections)) {
  if (new RegExp(process.argv[2] ?? '').test(name)) console.log(`\n## ${name}\n\n${section(project)}`);
}
