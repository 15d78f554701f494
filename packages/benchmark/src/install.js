import fs from 'node:fs';
import path from 'node:path';
import { createProject, npmInstall, pack, publishedPackages, tarballIn } from '@proloader/devkit';
import { table } from './table.js';

// Not dependencies of this package, so that they do not slow the install of the workspace.
const PEERS = [
  '@proload/core@0.3.3',
  '@proload/plugin-json@0.3.1',
  '@proload/plugin-tsm@0.2.1',
  '@proload/plugin-yaml@0.2.1',
  'c12@3.3.4',
  `cosmiconfig@${Number.parseInt(process.versions.node, 10) >= 24 ? '10.0.0' : '9.0.2'}`,
  'detect-indent@7.0.2',
  'lilconfig@3.1.5',
  'typescript@5.9.3',
  'unconfig@7.5.0',
  'yaml@2',
];

/** A project with our tarballs and the peers, installed side by side. */
export function install() {
  const project = createProject({ 'package.json': { private: true }, 'tarballs/': {} });
  pack(project.at('tarballs'));
  npmInstall(project.at(), ...PEERS, ...publishedPackages().map(({ name }) => tarballIn(project.at('tarballs'), name)));
  return project;
}

export function installedSize(project) {
  const rows = ['@proloader/core', 'deepmerge', 'escalade'].map((name) => {
    const folder = project.at(`node_modules/${name}`);
    const files = fs.readdirSync(folder, { recursive: true }).map((file) => fs.statSync(path.join(folder, file)));
    return [name, files.reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0) / 1000];
  });
  rows.push(['together', rows.reduce((sum, [, size]) => sum + size, 0)]);
  return table(
    ['Package', 'kB'],
    rows.map(([name, size]) => [name, size.toFixed(0)]),
  );
}
