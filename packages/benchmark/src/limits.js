import { ALL_FORMATS } from './growth.js';
import { raceAll } from './measure.js';
import { formatMs, table } from './table.js';

const DEEP = 10_000_000;
const anchors = (count, link) =>
  `k0: &k0 {x: 1}\n${Array.from({ length: count }, (_, index) => `k${index + 1}: &k${index + 1} ${link(`*k${index}`, index)}\n`).join('')}`;

const CASES = {
  'A file of 40 MiB': ['large.json', () => ' '.repeat(40 * 2 ** 20)],
  'JSON nested 10,000,000 deep': ['deep.json', () => '['.repeat(DEEP) + ']'.repeat(DEEP)],
  'YAML nested 10,000,000 deep': ['deep.yaml', () => '['.repeat(DEEP) + ']'.repeat(DEEP)],
  'A TOML key of 10,000,000 parts': ['deep.toml', () => `${'a.'.repeat(DEEP)}a = 1`],
  'YAML aliases that double 40 times': ['aliases.yaml', () => anchors(40, (alias) => `[${alias}, ${alias}]`)],
  'YAML merge keys chained 5,000 times': [
    'merges.yaml',
    () => anchors(5000, (alias, index) => `{<<: ${alias}, k${index}: 1}`),
  ],
  'Presets nested 200 deep': ['chain/0.json', () => ({ extends: './1' })],
};

export function limits(project) {
  for (let index = 1; index < 200; index++) project.write({ [`chain/${index}.json`]: { extends: `./${index + 1}` } });
  const rows = Object.entries(CASES).map(([name, [file, content]]) => {
    project.write({ [file]: content() });
    const work = `try { load('${file}'); } catch (error) { return error.code; }`;
    const [{ ms }] = raceAll(
      project,
      [{ setup: ALL_FORMATS, work, flags: ['--max-old-space-size=512'], expect: () => 'ERR_PROLOAD_LIMIT' }],
      3,
    );
    return [name, formatMs(ms)];
  });
  return table(['Input', 'Refused after, ms'], rows);
}
