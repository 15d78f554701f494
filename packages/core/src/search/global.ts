import { join } from 'node:path';
import { findHome, userConfigDirectory } from '@proloader/common/user-directory';
import { listDirectory } from '../files/disk.ts';
import { filesIn, matchUsualNames, observeDirectory, toListing } from './match.ts';
import type { Found, SearchSettings } from './types.ts';

function firstOf(rivals: () => Iterable<string>): Found | undefined {
  const [filePath] = rivals();
  return filePath === undefined ? undefined : { filePath, rivals };
}

function inConfigDirectory(parent: string, { namespace, extensions, observe }: SearchSettings): Found | undefined {
  const directory = join(parent, namespace);
  const wanted = extensions.map((extension) => `config${extension}`);
  for (const name of wanted) observe?.(join(directory, name));
  return firstOf(() => filesIn(toListing(directory, listDirectory(directory)), wanted));
}

export function findGlobalConfig(settings: SearchSettings): Found | undefined {
  const home = findHome();
  const parent = userConfigDirectory();
  const found = parent === undefined ? undefined : inConfigDirectory(parent, settings);
  if (found || home === undefined) return found;
  observeDirectory(home, settings);
  return firstOf(() => matchUsualNames(toListing(home, listDirectory(home)), settings));
}
