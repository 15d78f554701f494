import { isAbsolute, join, type PlatformPath, sep } from 'node:path';
import { attempt } from './attempt.ts';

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
