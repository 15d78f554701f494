import { monorepo, OUR_LOADER } from './lookups.js';
import { raceAll } from './measure.js';
import { formatMs, table } from './table.js';

export const ALL_FORMATS = `import { loadSync } from '@proloader/core';
  ${['json', 'yaml', 'toml', 'typescript'].map((name) => `import ${name} from '@proloader/plugin-${name}';`).join('\n')}
  const load = (filePath) => loadSync('donut', { filePath, plugins: [json, yaml, toml, typescript] }).value;`;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const entries = (count) => times(count, (index) => `"k${index}": { "id": ${index}, "tags": ["a"] }`).join(',\n');
const counting = (filePath, count) => ({
  setup: ALL_FORMATS,
  work: `return Object.keys(load('${filePath}').rules).length;`,
  expect: () => count,
});

const FILES = {
  json: (count) => `{ "rules": {${entries(count)}} }`,
  jsonc: (count) => `{ "rules": {${entries(count)}}, }`,
  yaml: (count) => `rules:\n${times(count, (index) => `  k${index}:\n    id: ${index}\n    tags: [a]\n`).join('')}`,
  toml: (count) => times(count, (index) => `[rules.k${index}]\nid = ${index}\ntags = ["a"]\n`).join(''),
  ts: (count) => `export default { rules: {${entries(count)}} }`,
};

function presets(project, count) {
  project.write(
    Object.fromEntries(
      times(count, (index) => [`presets/${index}.json`, { rules: { [`k${index}`]: index }, list: [index] }]),
    ),
  );
  project.write({ [`presets/all-${count}.json`]: { extends: times(count, (index) => `./${index}.json`) } });
  return counting(`presets/all-${count}.json`, count);
}

export function growth(project) {
  const sized = Object.entries(FILES).map(([extension, text]) => [
    `\`.${extension}\` of 5,000 entries`,
    (scale) => {
      project.write({ [`sized-${scale}.${extension}`]: text(5000 * scale) });
      return counting(`sized-${scale}.${extension}`, 5000 * scale);
    },
  ]);
  const jobs = [
    ...sized,
    ['500 presets', (scale) => presets(project, 500 * scale)],
    [
      '10,000 look-ups in 2,000 folders',
      (scale) => monorepo(project, 50 * scale)(OUR_LOADER, '(await loader.load(file)).value'),
    ],
  ];
  const [idle] = raceAll(project, [{ setup: ALL_FORMATS, work: 'return 0;', expect: () => 0 }], 5);
  const rows = jobs.map(([name, entrantAt]) => {
    const [small, large] = raceAll(project, [entrantAt(1), entrantAt(10)], 5);
    const memory = (large.megabytes - idle.megabytes) / (small.megabytes - idle.megabytes);
    return [name, formatMs(small.ms), formatMs(large.ms), (large.ms / small.ms).toFixed(1), memory.toFixed(1)];
  });
  return table(['Work', 'ms', 'ms at 10×', 'Time factor', 'Memory factor'], rows);
}
