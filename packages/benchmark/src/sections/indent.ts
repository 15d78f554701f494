import fs from 'node:fs';
import { compare, comparisonHeadings, OURS } from '../compare.ts';
import { mapValues } from '../documents.ts';
import type { Section } from '../report.ts';
import { sampleScript } from '../sample.ts';

const DETECTORS = { [OURS]: '@proloader/detect-indent', 'detect-indent': 'detect-indent' };
const FILE = 'node_modules/typescript/lib/typescript.js';

export const indent: Section = {
  headings: comparisonHeadings('First call', Object.keys(DETECTORS)),
  rows: {
    js({ peers }) {
      const field = mapValues(DETECTORS, (name) => {
        const setup = `import fs from 'node:fs'; import detect from '${name}';
          const text = fs.readFileSync('${FILE}', 'utf8');`;
        return [() => sampleScript(peers, { setup, work: 'return detect(text).indent;' }, '  ')];
      });
      const megabytes = (fs.statSync(peers.at(FILE)).size / 1e6).toFixed(1);
      return [`${megabytes} MB of JavaScript`, ...compare(field, 4)];
    },
  },
};
