// How soon input that is over a limit is refused.
import { mapValues, times } from '../documents.ts';
import { LOAD_FILE } from '../loaders.ts';
import type { Files } from '../project.ts';
import { raceAll } from '../race.ts';
import type { Section } from '../report.ts';
import { sampleScript } from '../sample.ts';
import { formatMs } from '../table.ts';

const DEEP = 1_000_000;
const brackets = () => '['.repeat(DEEP) + ']'.repeat(DEEP);

function anchors(count: number, use: (alias: string, index: number) => string): string {
  const lines = times(count, (index) => `k${index + 1}: &k${index + 1} ${use(`*k${index}`, index)}\n`);
  return `k0: &k0 {x: 1}\n${lines.join('')}`;
}

/** The first of a case's files is the one that is loaded. */
const CASES: Record<string, [title: string, files: () => Files]> = {
  size: ['A file of 40 MiB', () => ({ 'a.json': ' '.repeat(40 * 2 ** 20) })],
  json: ['JSON nested 1,000,000 deep', () => ({ 'a.json': brackets() })],
  yaml: ['YAML nested 1,000,000 deep', () => ({ 'a.yaml': brackets() })],
  toml: ['A TOML key of 1,000,000 parts', () => ({ 'a.toml': `${'a.'.repeat(DEEP)}a = 1` })],
  aliases: ['YAML aliases that double 40 times', () => ({ 'a.yaml': anchors(40, (alias) => `[${alias}, ${alias}]`) })],
  merges: [
    'YAML merge keys chained 5,000 times',
    () => ({ 'a.yaml': anchors(5000, (alias, index) => `{<<: ${alias}, k${index}: 1}`) }),
  ],
  presets: [
    'Presets nested 200 deep',
    () => Object.fromEntries(times(200, (index) => [`${index}.json`, { extends: `./${index + 1}` }])),
  ],
};

export const limits: Section = {
  headings: ['Input', 'Refused after, ms', 'Rounds'],
  rows: mapValues(CASES, ([title, makeFiles], row) => ({ peers }) => {
    const [directory, files] = [`work/limits-${row}`, makeFiles()];
    peers.write(files, directory);
    const script = {
      setup: LOAD_FILE,
      work: `try { loadFile('${directory}/${Object.keys(files)[0]}'); } catch (error) { return error.code; }`,
      nodeFlags: ['--max-old-space-size=512'],
    };
    const { refusal } = raceAll({ refusal: () => sampleScript(peers, script, 'ERR_PROLOAD_LIMIT') }, 0.5);
    return [title, formatMs(refusal.ms), refusal.rounds];
  }),
};
