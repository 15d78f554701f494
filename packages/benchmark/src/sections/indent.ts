import fs from 'node:fs';
import { compare, comparisonHeadings, OURS } from '../compare.ts';
import { configOfSize, mapValues, WRITERS } from '../documents.ts';
import type { Project } from '../project.ts';
import type { Section } from '../report.ts';
import { sampleScript } from '../sample.ts';
import type { Cell } from '../table.ts';

const DETECTORS = { [OURS]: '@proloader/detect-indent', 'detect-indent': 'detect-indent' };

function measure(project: Project, language: string, file: string): Cell[] {
  const field = mapValues(DETECTORS, (name) => {
    const setup = `import fs from 'node:fs'; import detect from '${name}';
      const text = fs.readFileSync('${file}', 'utf8');`;
    return [() => sampleScript(project, { setup, work: 'return detect(text).indent;' }, '  ')];
  });
  const megabytes = (fs.statSync(project.at(file)).size / 1e6).toFixed(1);
  return [`${megabytes} MB of ${language}`, ...compare(field, { target: 0.25, seconds: 4 })];
}

export const indent: Section = {
  headings: comparisonHeadings('First call', Object.keys(DETECTORS)),
  rows: {
    js: ({ peers }) => measure(peers, 'JavaScript', 'node_modules/typescript/lib/typescript.js'),
    json({ peers }) {
      peers.write({ 'work/indented.json': WRITERS.json(configOfSize('json', 9e6)) });
      return measure(peers, 'JSON', 'work/indented.json');
    },
  },
};
