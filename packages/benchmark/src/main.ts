// Measures the figures of docs/performance.md for the Node that runs it.
// usage: node packages/benchmark/run.js [--dir DIRECTORY] [--install | --list] [PATTERN_OF_ROWS]
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { install } from './install.ts';
import { report, selectRows } from './report.ts';
import { blocks } from './sections/blocks.ts';
import { cold, commonJs, large, tool } from './sections/cold.ts';
import { edits } from './sections/edits.ts';
import { indent } from './sections/indent.ts';
import { lookups } from './sections/lookups.ts';
import { size } from './sections/size.ts';
import { stylelint } from './sections/stylelint.ts';

const SECTIONS = { cold, commonjs: commonJs, large, tool, lookups, blocks, stylelint, edits, indent, size };

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    dir: { type: 'string', default: path.join(os.homedir(), '.cache/proloader-benchmark') },
    install: { type: 'boolean' },
    list: { type: 'boolean' },
  },
});
const selected = selectRows(SECTIONS, new RegExp(positionals.join('|')));

if (selected.length === 0) {
  console.error(`No row matches "${positionals.join('|')}". --list shows the names of the rows.`);
  process.exitCode = 1;
} else if (flags.list) {
  for (const { name, rows } of selected) for (const row of Object.keys(rows)) console.log(`${name}/${row}`);
} else {
  const projects = install(path.resolve(flags.dir));
  if (!flags.install) {
    console.log(`Node ${process.version}, ${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`);
    process.exitCode = report(selected, projects) ? 0 : 1;
  }
}
