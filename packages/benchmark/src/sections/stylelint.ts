import { compare, comparisonHeadings, OURS } from '../compare.ts';
import { mapValues } from '../documents.ts';
import type { Project } from '../project.ts';
import type { Section } from '../report.ts';
import { type Command, type Sample, sampleCommand } from '../sample.ts';

interface Job {
  title: string;
  files: Record<string, string>;
}

const PEER = 'cosmiconfig 9';

// With warnings alone, the command exits with 0.
const JOBS: Record<string, Job> = {
  ts: {
    title: '`stylelint.config.ts`',
    files: {
      'stylelint.config.ts': `import type { Config } from 'stylelint';
        export default { defaultSeverity: 'warning', rules: { 'color-hex-length': 'long' } } satisfies Config;`,
    },
  },
  yaml: {
    title: '`.stylelintrc.yaml`',
    files: { '.stylelintrc.yaml': 'defaultSeverity: warning\nrules:\n  color-hex-length: long\n' },
  },
};

function brokenRules(report: string): string[] {
  const files: { warnings: { rule: string }[] }[] = JSON.parse(report);
  return files.flatMap(({ warnings }) => warnings.map(({ rule }) => rule));
}

function samplerOf(project: Project, cwd: string, job: Job, loaderName: string): () => Sample {
  const { name } = JSON.parse(project.read('node_modules/cosmiconfig/package.json'));
  if (name !== loaderName) throw new Error(`${project.at()} has ${name} in the place of ${loaderName}.`);
  project.write({ 'package.json': { type: 'module' }, 'style.css': 'a { color: #fff; }\n', ...job.files }, cwd);
  const args = [project.at('node_modules/stylelint/bin/stylelint.mjs'), 'style.css', '--formatter', 'json'];
  const command: Command = { cwd, args, answer: brokenRules };
  return () => sampleCommand(project, command, ['color-hex-length']);
}

export const stylelint: Section = {
  headings: comparisonHeadings('The whole command', [OURS, PEER]),
  rows: mapValues(JOBS, (job, row) => (projects) => {
    const field = {
      [OURS]: [samplerOf(projects.overridden, `work/${row}`, job, '@proloader/cosmiconfig')],
      [PEER]: [samplerOf(projects.stylelint, `work/${row}`, job, 'cosmiconfig')],
    };
    return [job.title, ...compare(field, 20)];
  }),
};
