// The settings of each source file, through the port of Prettier and through Prettier itself.
import fs from 'node:fs';
import path from 'node:path';
import { repositoryRoot } from '@proloader/devkit';
import { compare, comparisonHeadings, OURS } from '../compare.ts';
import { times } from '../documents.ts';
import type { Section } from '../report.ts';
import { sampleScript } from '../sample.ts';

const ROOT = 'work/blocks';
const PORT = path.join(repositoryRoot, 'packages/integration/ports/prettier.mjs');

const configOf = (printWidth: number) => ({
  printWidth,
  tabWidth: 2,
  overrides: [
    { files: '*.md', options: { tabWidth: 3 } },
    { files: ['*.{scss,css}'], excludeFiles: '*.min.css', options: { tabWidth: 4 } },
    { files: 'src/**/*.test.ts', options: { tabWidth: 5 } },
  ],
});
const TAB_WIDTHS = { 'a.ts': 2, 'b.md': 3, 'c.css': 4, 'd.min.css': 2, 'e.test.ts': 5 };

const SET_UPS = {
  [OURS]: "import { resolveConfig } from './blocks/port.mjs';",
  Prettier: `import prettier from 'prettier';
    const resolveConfig = (file) => prettier.resolveConfig(file, { editorconfig: false });`,
};

export const blocks: Section = {
  headings: comparisonHeadings('10,000 files with blocks', Object.keys(SET_UPS)),
  rows: {
    prettier({ peers }) {
      const files: string[] = [];
      const expected: object[] = [];
      for (const printWidth of times(50, (index) => 50 + index)) {
        peers.write({ '.prettierrc.json': configOf(printWidth) }, `${ROOT}/p${printWidth}`);
        for (const directory of times(40, (index) => `${ROOT}/p${printWidth}/src/d${index}`)) {
          for (const [name, tabWidth] of Object.entries(TAB_WIDTHS)) {
            peers.write({ [name]: '' }, directory);
            files.push(peers.at(`${directory}/${name}`));
            expected.push({ printWidth, tabWidth });
          }
        }
      }
      peers.write({ 'files.json': files, 'port.mjs': fs.readFileSync(PORT, 'utf8') }, ROOT);

      const samplers = (imports: string) => {
        const setup = `import fs from 'node:fs'; ${imports} const files = JSON.parse(fs.readFileSync('${ROOT}/files.json'));`;
        // Whether one by one or all at once is faster depends on the loader, and Prettier gets the better of the two.
        const works = [
          'const all = []; for (const file of files) all.push(await resolveConfig(file)); return all;',
          'return Promise.all(files.map((file) => resolveConfig(file)));',
        ];
        return works.map((work) => () => sampleScript(peers, { setup, work }, expected));
      };
      const field = { [OURS]: samplers(SET_UPS[OURS]).slice(0, 1), Prettier: samplers(SET_UPS.Prettier) };
      return ['`resolveConfig`', ...compare(field, 20)];
    },
  },
};
