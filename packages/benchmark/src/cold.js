import { LOADERS } from './loaders.js';
import { race } from './measure.js';
import { formatMs, formatRatio, table } from './table.js';

const ROUNDS = 25;
const isNode20 = process.version.startsWith('v20.');
const PLAIN_TARGET = isNode20 ? 0.8 : 1;

const valueFor = (port) => ({ port, tags: ['a', 'b'] });
const typed = (port) =>
  `const config: { port: number; tags: string[] } = ${JSON.stringify(valueFor(port))};\nexport default config;`;

const JOBS = [
  { name: '`package.json` key', format: 'key', target: PLAIN_TARGET },
  {
    name: '`.mjs`',
    format: 'mjs',
    target: PLAIN_TARGET,
    text: (port) => `export default ${JSON.stringify(valueFor(port))};`,
  },
  {
    name: '`.cjs`',
    format: 'cjs',
    target: PLAIN_TARGET,
    text: (port) => `module.exports = ${JSON.stringify(valueFor(port))};`,
  },
  { name: '`.json`', format: 'json', target: PLAIN_TARGET, text: (port) => JSON.stringify(valueFor(port)) },
  { name: '`.yaml`', format: 'yaml', target: isNode20 && 0.9, text: (port) => `port: ${port}\ntags:\n  - a\n  - b\n` },
  { name: '`.ts`', format: 'ts', target: isNode20 && 0.35, text: typed },
  {
    name: '`.ts`, enum and import',
    format: 'ts',
    target: isNode20 && 0.35,
    text: (port) =>
      `import { first } from './tags.ts';\nenum Port { Web = ${port} }\nexport default { port: Port.Web, tags: [first, 'b'] };`,
  },
  { name: '`.ts`, just edited', format: 'ts', target: isNode20 && 0.35, text: typed, isEdited: true },
];

function entrantFor(project, folder, job, { work, fileName = `donut.config.${job.format}` }) {
  const start = `${folder}/a/b/c/d/e/`;
  project.write({
    [`${folder}/package.json`]: { name: 'root', type: 'module', donut: job.format === 'key' ? valueFor(1) : undefined },
    [`${folder}/tags.ts`]: "export const first: string = 'a';",
    [`${folder}/a/b/package.json`]: { name: 'inner', version: '1.0.0' },
    [start]: {},
  });
  // A peer's cache on disk outlives this run, so an edit must be one that it has never seen.
  const portIn = (round) => (job.isEdited ? Date.now() + round : 1);
  return {
    setup: `const cwd = ${JSON.stringify(project.at(start))}, root = ${JSON.stringify(project.at(folder))};`,
    work,
    expect(round) {
      const port = portIn(round);
      if (job.text && (round === 0 || job.isEdited)) project.write({ [`${folder}/${fileName}`]: job.text(port) });
      return valueFor(port);
    },
  };
}

export function cold(project) {
  const names = Object.keys(LOADERS);
  const rows = JOBS.map((job, jobIndex) => {
    const able = names.filter((name) => LOADERS[name](job.format));
    const entrants = able.map((name, index) =>
      entrantFor(project, `cold/${jobIndex}-${index}`, job, LOADERS[name](job.format)),
    );
    const results = race(project, entrants, ROUNDS);
    const [ours, ...peers] = results;
    if (!ours) throw new Error(`Proloader gave a wrong answer for ${job.name}.`);
    const [fastest] = peers.filter(Boolean).sort((first, second) => first.ms - second.ms);
    const times = names.map((name) => (able.includes(name) ? (results[able.indexOf(name)]?.ms ?? 'fails') : 'cannot'));
    return [
      job.name,
      ...times.map((time) => (typeof time === 'number' ? formatMs(time) : time)),
      formatRatio(ours.ms / fastest.ms, job.target),
      job.target || 'none',
      formatRatio(ours.megabytes / fastest.megabytes, 1.1),
    ];
  });
  return table(['Config, ms', ...names, 'Time ratio', 'Target', 'Memory ratio'], rows);
}
