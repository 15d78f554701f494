import { dirname, resolve } from 'node:path';
import { findWithExtension, holdsConfig } from './match.ts';
import type { Found, SearchSettings } from './types.ts';

/** The config's directory, then the one whose search gave it, where the config is in a subdirectory of that. */
export function directoriesOf({ filePath, listing }: Found): string[] {
  const directory = dirname(filePath);
  return [...new Set([directory, listing?.directory ?? directory])];
}

/** The files of `extraFiles` that exist, around the project's config. */
export function findExtraFiles(
  project: Found | undefined,
  settings: SearchSettings,
): Record<'below' | 'above', string[]> {
  const find = (path: string): string[] => {
    for (const directory of project ? directoriesOf(project) : [settings.baseDirectory]) {
      const filePath = findWithExtension(resolve(directory, path), settings);
      if (filePath && holdsConfig(filePath, settings)) return [filePath];
    }
    return [];
  };
  const { below = [], above = [] } = settings.extraFiles ?? {};
  return { below: below.flatMap(find), above: above.flatMap(find) };
}
