import fs from 'node:fs';
import { filesUnder, type Project } from '../project.ts';
import type { Section } from '../report.ts';
import type { Cell } from '../table.ts';

/** Adds the directory of a package to `found`, with those of all that it needs. */
function collect(project: Project, name: string, from: string, found: Set<string>): Set<string> {
  const directory = [`${from}/node_modules/${name}`, `./node_modules/${name}`].find((candidate) =>
    fs.existsSync(project.at(candidate)),
  );
  // An optional dependency for another system is not installed.
  if (!directory || found.has(directory)) return found;
  found.add(directory);
  const { dependencies, optionalDependencies } = JSON.parse(project.read(`${directory}/package.json`));
  for (const needed of Object.keys({ ...dependencies, ...optionalDependencies }))
    collect(project, needed, directory, found);
  return found;
}

function sizeOf(project: Project, name: string): Cell[] {
  const directories = [...collect(project, name, '.', new Set())];
  const files = new Set(directories.flatMap((directory) => filesUnder(project.at(directory))));
  const kilobytes = [...files].reduce((sum, file) => sum + fs.statSync(file).size, 0) / 1000;
  return [`\`${name}\``, directories.length, kilobytes.toFixed(0)];
}

export const size: Section = {
  headings: ['Installed', 'Packages', 'kB'],
  rows: {
    core: ({ peers }) => sizeOf(peers, '@proloader/core'),
    tool: ({ peers }) => sizeOf(peers, '@proloader/tool'),
  },
};
