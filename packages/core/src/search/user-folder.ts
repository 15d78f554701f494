import type { PlatformPath } from 'node:path';

/** Where the user's programs keep their settings. The XDG specification says to ignore a relative path. */
export function userConfigFolder(
  env: NodeJS.ProcessEnv,
  home: string | undefined,
  platform: PlatformPath,
): string | undefined {
  const named = [env.XDG_CONFIG_HOME, platform.sep === '\\' ? env.APPDATA : undefined];
  return named.find((folder) => folder && platform.isAbsolute(folder)) ?? (home && platform.join(home, '.config'));
}
