// Where a project starts.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt } from './attempt.ts';
import { ancestorsOf, nearestManifest } from './paths.ts';
import { findHome } from './user-directory.ts';

const realPathOf = (path: string): string => attempt(() => realpathSync.native(path)) ?? path;

export const isSamePath = (first: string, second: string): boolean => realPathOf(first) === realPathOf(second);

/** Dotfiles or a stray install can make the home directory look like a project, to everything below it. */
function unlessHome(root: string | undefined): string | undefined {
  const home = root && findHome();
  return root && home && isSamePath(root, home) ? undefined : root;
}

export function repositoryRoot(directory: string): string | undefined {
  return unlessHome([...ancestorsOf(directory)].find((ancestor) => existsSync(join(ancestor, '.git'))));
}

/** The directory of the nearest `package.json` within the repository, else the repository's root, else `directory`. */
export function packageRoot(directory: string): string {
  const repository = repositoryRoot(directory);
  const manifest = nearestManifest(directory, existsSync);
  const root = unlessHome(manifest && dirname(manifest));
  return root && root.length >= (repository?.length ?? 0) ? root : (repository ?? directory);
}

/** The absolute path `cwd`, or its directory where it names a file. */
export const baseDirectoryOf = (cwd: string): string => (attempt(() => statSync(cwd))?.isFile() ? dirname(cwd) : cwd);
