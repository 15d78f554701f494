// Where a project starts, and where the user's own files are.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, type PlatformPath, sep } from 'node:path';
import { attempt } from './calls.ts';
import { ancestorsOf, nearestManifest } from './paths.ts';

const realPathOf = (path: string): string => attempt(() => realpathSync.native(path)) ?? path;

export const isSamePath = (first: string, second: string): boolean => realPathOf(first) === realPathOf(second);

/** A container's user may have no home directory, and an empty or relative HOME would mean the working directory. */
export function findHome(): string | undefined {
  const home = attempt(() => process.getBuiltinModule('node:os').homedir());
  return home && isAbsolute(home) ? home : undefined;
}

/** Where the user's programs keep their settings. The XDG specification says to ignore a relative path. */
export function userConfigDirectory(
  env: NodeJS.ProcessEnv = process.env,
  home: string | undefined = findHome(),
  platform: Pick<PlatformPath, 'isAbsolute' | 'join' | 'sep'> = { isAbsolute, join, sep },
): string | undefined {
  const named = [env.XDG_CONFIG_HOME, platform.sep === '\\' ? env.APPDATA : undefined];
  const directory = named.find((candidate) => candidate && platform.isAbsolute(candidate));
  return directory ?? (home && platform.join(home, '.config'));
}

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
