// The same work at ten times the size.
import { configOf, type Extension, mapValues, times, WRITERS } from '../documents.ts';
import { LOAD_FILE } from '../loaders.ts';
import { ourExplorer, writeMonorepo } from '../monorepo.ts';
import type { Project } from '../project.ts';
import { raceAll } from '../race.ts';
import type { Section } from '../report.ts';
import { type Sample, sampleScript } from '../sample.ts';
import { formatMs } from '../table.ts';

interface Job {
  title: string;
  samplerAt(project: Project, scale: number): () => Sample;
}

const loading = (project: Project, file: string, expected: object) => () =>
  sampleScript(project, { setup: LOAD_FILE, work: `return loadFile('${file}');` }, expected);

const fileJob = (extension: Extension): Job => ({
  title: `\`.${extension}\` with 2,000 entries`,
  samplerAt(project, scale) {
    const [file, config] = [`work/growth-${scale}.${extension}`, configOf(2000 * scale)];
    project.write({ [file]: WRITERS[extension](config) });
    return loading(project, file, config);
  },
});

const JOBS: Record<string, Job> = {
  ...Object.fromEntries((['json', 'jsonc', 'yaml', 'toml', 'ts'] as const).map((name) => [name, fileJob(name)])),
  presets: {
    title: '500 presets',
    samplerAt(project, scale) {
      const directory = `work/presets-${scale}`;
      const ids = times(500 * scale, (id) => id);
      for (const id of ids) project.write({ [`${id}.json`]: { rules: { [`rule${id}`]: id }, ids: [id] } }, directory);
      project.write({ 'all.json': { extends: ids.map((id) => `./${id}.json`) } }, directory);
      const rules = Object.fromEntries(ids.map((id) => [`rule${id}`, id]));
      return loading(project, `${directory}/all.json`, { rules, ids });
    },
  },
  configs: {
    title: '50 `.mjs` configs that import one base, each loaded once',
    samplerAt(project, scale) {
      const directory = `work/configs-${scale}`;
      const ids = times(50 * scale, (id) => id);
      project.write({ 'base.mjs': 'export default { base: 1 };' }, directory);
      for (const id of ids) {
        const text = `import base from '../base.mjs'; export default { ...base, id: ${id} };`;
        project.write({ [`${id}/donut.config.mjs`]: text }, directory);
      }
      const script = {
        setup: `${LOAD_FILE} import { load } from '@proloader/core';`,
        work: `const values = [];
          for (let id = 0; id < ${ids.length}; id++) values.push((await load('donut', { cwd: '${directory}/' + id })).value);
          return values;`,
      };
      const values = ids.map((id) => ({ base: 1, id }));
      return () => sampleScript(project, script, values);
    },
  },
  lookups: {
    title: '2,000 look-ups in 400 directories',
    samplerAt(project, scale) {
      const sample = writeMonorepo(project, 10 * scale);
      return () => sample(ourExplorer('load'));
    },
  },
};

export const growth: Section = {
  headings: ['Work', 'ms', 'ms at 10×', 'Time factor', 'Memory factor', 'Rounds'],
  rows: mapValues(JOBS, ({ title, samplerAt }) => ({ peers }) => {
    const doNothing = () => sampleScript(peers, { setup: LOAD_FILE, work: 'return 0;' }, 0);
    const { idle, small, large } = raceAll(
      { idle: doNothing, small: samplerAt(peers, 1), large: samplerAt(peers, 10) },
      2,
    );
    const memoryFactor = (large.megabytes - idle.megabytes) / (small.megabytes - idle.megabytes);
    const factors = [large.ms / small.ms, memoryFactor].map((factor) => factor.toFixed(1));
    return [title, formatMs(small.ms), formatMs(large.ms), ...factors, large.rounds];
  }),
};
