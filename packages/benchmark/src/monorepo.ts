import { times } from './documents.ts';
import type { Project } from './project.ts';
import { type Sample, sampleScript } from './sample.ts';

/** `setup` makes a loader, and `lookUp` is an expression for the config that it finds from `directory`. */
export interface Explorer {
  setup: string;
  lookUp: string;
}

export const ourExplorer = (method: 'load' | 'loadSync'): Explorer => ({
  setup: `import { createLoader } from '@proloader/core';
    import json from '@proloader/plugin-json';
    const loader = createLoader('donut', { plugins: [json] });`,
  lookUp: method === 'load' ? '(await loader.load(directory)).value' : 'loader.loadSync(directory).value',
});

/**
 * Writes 50 packages that each have a config and 40 directories of 5 files.
 * Returns a function that times one look-up for each file.
 */
export function writeMonorepo(project: Project): (explorer: Explorer) => Sample {
  const root = 'work/monorepo';
  const starts: string[] = [];
  const owners: number[] = [];
  for (let id = 0; id < 50; id++) {
    project.write({ 'package.json': { name: `p${id}` }, 'donut.config.json': { id } }, `${root}/p${id}`);
    for (const directory of times(40, (index) => `d${Math.floor(index / 5)}${index % 5 ? `/s${index % 5}` : ''}`)) {
      for (const file of times(5, (index) => `${root}/p${id}/${directory}/f${index}.js`)) {
        project.write({ [file]: '' });
        // Every loader is given the file's directory, by which the peers' caches are keyed.
        starts.push(project.at(`${root}/p${id}/${directory}`));
        owners.push(id);
      }
    }
  }
  project.write({ [`${root}.json`]: starts });

  return ({ setup, lookUp }) => {
    const script = {
      setup: `import fs from 'node:fs'; ${setup} const starts = JSON.parse(fs.readFileSync('${root}.json'));`,
      work: `const ids = []; for (const directory of starts) ids.push(${lookUp}.id); return ids;`,
    };
    return sampleScript(project, script, owners);
  };
}
