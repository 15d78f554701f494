import { raceAll } from './measure.js';
import { formatMs, formatRatio, table } from './table.js';

/** Writes `configs` packages, each with a config and 40 folders of 5 files. Returns an entrant for each way to look up. */
export function monorepo(project, configs) {
  const root = `monorepo-${configs}`;
  const files = [];
  for (let id = 0; id < configs; id++) {
    project.write({ [`${root}/p${id}/package.json`]: { name: `p${id}` }, [`${root}/p${id}/.donutrc.json`]: { id } });
    for (let index = 0; index < 200; index++) {
      const [folder, subfolder] = [Math.floor(index / 25), Math.floor(index / 5) % 5];
      files.push([`${root}/p${id}/d${folder}${subfolder ? `/s${subfolder}` : ''}/f${index % 5}.js`, id]);
    }
  }
  project.write({
    ...Object.fromEntries(files.map(([file]) => [file, ''])),
    [`${root}.json`]: files.map(([file, id]) => [project.at(file), id]),
  });

  return (imports, lookUp) => ({
    setup: `import fs from 'node:fs'; import { dirname } from 'node:path';
      const files = JSON.parse(fs.readFileSync('${root}.json'));
      ${imports}`,
    work: `let right = 0; for (const [file, id] of files) right += ${lookUp}.id === id; return right;`,
    expect: () => files.length,
  });
}

export const OUR_LOADER = `import { createLoader } from '@proloader/core';
  import json from '@proloader/plugin-json';
  import rc from '@proloader/plugin-rc';
  const loader = createLoader('donut', { plugins: [json, rc] });`;

export function lookups(project) {
  const entrant = monorepo(project, 50);
  const rows = ['', 'Sync'].map((suffix) => {
    const wait = suffix ? '' : 'await';
    // All are given the file's folder, which the peers' caches are keyed by.
    const peer = (name, options) =>
      entrant(
        `import { ${name}${suffix} as create } from '${name}'; const explorer = create('donut', ${options});`,
        `(${wait} explorer.search(dirname(file))).config`,
      );
    const entrants = [
      entrant(OUR_LOADER, `(${wait} loader.load${suffix}(dirname(file))).value`),
      peer('cosmiconfig', "{ searchStrategy: 'global' }"),
      peer('lilconfig', '{}'),
    ];
    const [ours, ...peers] = raceAll(project, entrants, 11).map(({ ms }) => ms);
    return [
      suffix ? 'sync' : 'async',
      ...[ours, ...peers].map(formatMs),
      formatRatio(ours / Math.min(...peers), 0.35),
      0.35,
    ];
  });
  return table(['10,000 look-ups, ms', 'Proloader', 'cosmiconfig', 'lilconfig', 'Ratio', 'Target'], rows);
}
