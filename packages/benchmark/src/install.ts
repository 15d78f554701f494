import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { npmInstall, pack, publishedPackages, repositoryRoot, tarballIn } from '@proloader/devkit';
import { filesUnder, openProject, type Project } from './project.ts';

// Not dependencies of this package, so that they do not slow the install of the workspace.
const PEERS = {
  '@proload/core': '0.3.3',
  '@proload/plugin-json': '0.3.1',
  '@proload/plugin-tsm': '0.2.1',
  '@proload/plugin-yaml': '0.2.1',
  c12: '3.3.4',
  commander: '14.0.3',
  cosmiconfig: '9.0.2',
  'cosmiconfig-10': 'npm:cosmiconfig@10.0.1',
  'detect-indent': '7.0.2',
  'js-yaml': '5.6.0',
  'js-yaml-4': 'npm:js-yaml@4.3.3',
  'jsonc-parser': '3.3.1',
  lilconfig: '3.1.5',
  magicast: '0.5.5',
  prettier: '3.10.3',
  typescript: '5.9.3',
  unconfig: '7.5.0',
  yaml: '2.9.1',
  zod: '4.6.7',
};
const STYLELINT = '17.16.0';

export interface Projects {
  /** Our packages beside the peers. */
  peers: Project;
  /** stylelint as it comes, with the `typescript` that its cosmiconfig needs. */
  stylelint: Project;
  /** stylelint with `@proloader/cosmiconfig` in the place of cosmiconfig. */
  overridden: Project;
}

/** Changes whenever the packed packages would. */
function hashOfSources(): string {
  const files = [
    path.join(repositoryRoot, 'pnpm-lock.yaml'),
    ...filesUnder(path.join(repositoryRoot, 'packages/devkit/build')),
    ...filesUnder(path.join(repositoryRoot, 'packages/common/src')),
    ...publishedPackages().flatMap(({ directory }) => [
      ...['package.json', 'README.md'].map((name) => path.join(directory, name)),
      ...filesUnder(path.join(directory, 'src')),
    ]),
  ];
  const hash = createHash('sha256');
  for (const file of files.sort()) hash.update(fs.readFileSync(file));
  return hash.digest('hex').slice(0, 16);
}

/** Returns our packages as dependencies, and packs them unless that was done for these sources. */
function ourDependencies(root: string): Record<string, string> {
  const tarballs = path.join(root, 'tarballs', hashOfSources());
  if (!fs.existsSync(tarballs)) {
    console.error('Packing the packages.');
    const unfinished = path.join(root, 'tarballs/unfinished');
    fs.rmSync(unfinished, { recursive: true, force: true });
    fs.mkdirSync(unfinished, { recursive: true });
    pack(unfinished);
    fs.renameSync(unfinished, tarballs);
  }
  return Object.fromEntries(
    publishedPackages().map(({ name }) => [`@proloader/${name}`, `file:${tarballIn(tarballs, name)}`]),
  );
}

function installProject(directory: string, manifest: object): Project {
  const project = openProject(directory);
  const text = JSON.stringify({ private: true, ...manifest });
  const receipt = 'node_modules/.installed.json';
  if (!fs.existsSync(project.at(receipt)) || project.read(receipt) !== text) {
    console.error(`Installing in ${directory}.`);
    project.write({ 'package.json': text });
    npmInstall(directory, '--prefer-offline');
    project.write({ [receipt]: text });
  }
  fs.rmSync(project.at('work'), { recursive: true, force: true });
  return project;
}

/** Installs under `root`, and keeps what an earlier run left there as far as it is up to date. */
export function install(root: string): Projects {
  const ours = ourDependencies(root);
  const { '@proloader/cosmiconfig': standIn, ...others } = ours;
  return {
    peers: installProject(path.join(root, 'peers'), { dependencies: { ...PEERS, ...others } }),
    stylelint: installProject(path.join(root, 'stylelint'), {
      dependencies: { stylelint: STYLELINT, cosmiconfig: PEERS.cosmiconfig, typescript: PEERS.typescript },
    }),
    overridden: installProject(path.join(root, 'overridden'), {
      dependencies: { stylelint: STYLELINT, cosmiconfig: standIn, ...others },
      overrides: { cosmiconfig: '$cosmiconfig' },
    }),
  };
}
