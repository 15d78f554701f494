import { compare, comparisonHeadings, OURS } from '../compare.ts';
import { mapValues } from '../documents.ts';
import { COSMICONFIG, explorerOptions, PARSE_JSON } from '../loaders.ts';
import { type Explorer, ourExplorer, writeMonorepo } from '../monorepo.ts';
import type { Section } from '../report.ts';

const OPTIONS = explorerOptions('json', PARSE_JSON);

function explorers(isSync: boolean): Record<string, Explorer> {
  const peer = (factory: string, from: string, options: string): Explorer => ({
    setup: `import { ${factory}${isSync ? 'Sync' : ''} as create } from '${from}';
      const options = { ${OPTIONS}, ${options} };
      ${isSync ? "options.loaders['.mjs'] = process.getBuiltinModule('module').createRequire(import.meta.url);" : ''}
      const explorer = create('donut', options);`,
    lookUp: `(${isSync ? '' : 'await'} explorer.search(directory)).config`,
  });
  return {
    [OURS]: ourExplorer(isSync ? 'loadSync' : 'load'),
    lilconfig: peer('lilconfig', 'lilconfig', ''),
    cosmiconfig: peer('cosmiconfig', COSMICONFIG, "searchStrategy: 'global'"),
  };
}

const SECONDS = { async: 18, sync: 8 };

export const lookups: Section = {
  headings: comparisonHeadings('10,000 look-ups', Object.keys(explorers(false))),
  rows: mapValues(SECONDS, (seconds, mode) => ({ peers }) => {
    const sample = writeMonorepo(peers);
    const field = mapValues(explorers(mode === 'sync'), (explorer) => [() => sample(explorer)]);
    return [mode, ...compare(field, seconds)];
  }),
};
