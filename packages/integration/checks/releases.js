// Earlier releases, taken from the history of this repository.
import { createProject, pnpm, repositoryRoot, run, tarballIn } from '@proloader/devkit';

/** By commit, oldest first, the version that core had. */
export const RELEASES = { '39eee6e': '1.0.0', ed0c5f5: '1.0.0' };

const packed = new Map();

export const fileAt = (commit, file) => run(repositoryRoot, ['git', 'show', `${commit}:${file}`]).stdout;

export const filesAt = (commit, directory) =>
  run(repositoryRoot, ['git', 'ls-tree', '--name-only', `${commit}:${directory}`])
    .stdout.trim()
    .split('\n');

/** Builds a release, and returns a function that gives the tarball of a package such as "core". */
export function packRelease(commit) {
  if (!packed.has(commit)) {
    const { at } = createProject();
    run(at(), ['git', 'clone', '--quiet', '--no-checkout', repositoryRoot, '.']);
    run(at(), ['git', 'checkout', '--quiet', commit]);
    run(at(), [...pnpm, 'install', '--frozen-lockfile']);
    run(at(), [...pnpm, '--filter', './packages/*', 'pack', '--pack-destination', at('tarballs')]);
    packed.set(commit, (name) => tarballIn(at('tarballs'), name));
  }
  return packed.get(commit);
}
