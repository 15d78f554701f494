import fs from 'node:fs';
import { filesUnder, type Project } from '../project.ts';
import type { Section } from '../report.ts';
import { formatAgainst } from '../table.ts';

const TARGET_KILOBYTES = 200;

function withDependencies(project: Project, name: string): string[] {
  const { dependencies = {} } = JSON.parse(project.read(`node_modules/${name}/package.json`));
  return [name, ...Object.keys(dependencies).flatMap((dependency) => withDependencies(project, dependency))];
}

const kilobytesOf = (directory: string): number =>
  filesUnder(directory).reduce((sum, file) => sum + fs.statSync(file).size, 0) / 1000;

export const size: Section = {
  headings: ['Installed, kB', 'Together', 'Target'],
  rows: {
    core({ peers }) {
      const parts = withDependencies(peers, '@proloader/core').map((name) => ({
        name,
        kilobytes: kilobytesOf(peers.at(`node_modules/${name}`)),
      }));
      const total = parts.reduce((sum, { kilobytes }) => sum + kilobytes, 0);
      return [
        parts.map(({ name, kilobytes }) => `\`${name}\` ${kilobytes.toFixed(0)}`).join(', '),
        formatAgainst(total, TARGET_KILOBYTES, 0),
        TARGET_KILOBYTES,
      ];
    },
  },
};
