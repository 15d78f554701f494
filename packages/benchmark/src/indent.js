import { raceAll } from './measure.js';
import { formatMs, formatRatio, table } from './table.js';

export function indent(project) {
  const records = Array.from({ length: 80_000 }, (_, id) => ({ id, tags: ['a', 'b'], size: { width: id } }));
  project.write({ 'records.json': JSON.stringify(records, null, 2) });
  const files = { JavaScript: 'node_modules/typescript/lib/typescript.js', JSON: 'records.json' };
  const rows = Object.entries(files).map(([kind, file]) => {
    const entrants = ['@proloader/detect-indent', 'detect-indent'].map((name) => ({
      setup: `import fs from 'node:fs'; import detect from '${name}'; const text = fs.readFileSync('${file}', 'utf8');`,
      work: 'return detect(text).indent;',
      expect: () => '  ',
    }));
    const [ours, theirs] = raceAll(project, entrants, 21).map(({ ms }) => ms);
    const size = (project.read(file).length / 1e6).toFixed(1);
    return [`${kind}, ${size} MB`, formatMs(ours), formatMs(theirs), formatRatio(ours / theirs, 0.25), 0.25];
  });
  return table(['First call, ms', 'Proloader', 'detect-indent', 'Ratio', 'Target'], rows);
}
