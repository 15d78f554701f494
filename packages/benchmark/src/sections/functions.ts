// How fast a function that a config defines runs. lilconfig has Node itself run the file.
import { compare, comparisonHeadings, OURS } from '../compare.ts';
import { mapValues } from '../documents.ts';
import { LOAD_FILE } from '../loaders.ts';
import type { Section } from '../report.ts';
import { sampleScript } from '../sample.ts';

const CALLS = 10_000_000;

const LOADS: Record<string, (file: string) => string> = {
  [OURS]: (file) => `${LOAD_FILE} const config = loadFile('${file}');`,
  lilconfig: (file) =>
    `import { lilconfig } from 'lilconfig'; const { config } = await lilconfig('donut').load('${file}');`,
};

const JOBS = {
  named: { title: 'An imported function', imports: '{ weight }', call: 'weight(index)' },
  namespace: { title: 'A function of `import *`', imports: '* as all', call: 'all.weight(index)' },
  live: { title: 'An export that is assigned again', imports: '{ current }', call: 'current(index)' },
};

const WEIGHTS = `export const weight = (index) => index & 1;
export let current = weight;
export const choose = (next) => { current = next; };`;

export const functions: Section = {
  headings: comparisonHeadings('10,000,000 calls', Object.keys(LOADS)),
  rows: mapValues(JOBS, ({ title, imports, call }, name) => ({ peers }) => {
    const file = `work/functions/${name}.mjs`;
    const source = `import ${imports} from './weights.mjs';
      export default { sum(calls) { let sum = 0; for (let index = 0; index < calls; index++) sum += Math.min(${call}, 5); return sum; } };`;
    peers.write({ [file]: source, 'work/functions/weights.mjs': WEIGHTS });
    const work = `return config.sum(${CALLS});`;
    const field = mapValues(LOADS, (load) => [() => sampleScript(peers, { setup: load(file), work }, CALLS / 2)]);
    return [title, ...compare(field, { seconds: 3 })];
  }),
};
