import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { listFolder } from '../files/disk.ts';
import type { Found, SearchSettings } from './finder.ts';
import { filesIn, matchUsualNames, observeDirectory, toListing } from './match.ts';
import { userConfigFolder } from './user-folder.ts';

/** A container's user may have no home directory, and an empty or relative HOME would mean the working directory. */
function findHome(): string | undefined {
  try {
    const home = homedir();
    return isAbsolute(home) ? home : undefined;
  } catch {
    return undefined;
  }
}

function firstOf(rivals: () => Iterable<string>): Found | undefined {
  const [filePath] = rivals();
  return filePath === undefined ? undefined : { filePath, rivals };
}

function inConfigFolder(folder: string, { namespace, extensions, observe }: SearchSettings): Found | undefined {
  const directory = join(folder, namespace);
  const wanted = extensions.map((extension) => `config${extension}`);
  for (const name of wanted) observe?.(join(directory, name));
  return firstOf(() => filesIn(toListing(directory, listFolder(directory)), wanted));
}

export function findGlobalConfig(settings: SearchSettings): Found | undefined {
  const home = findHome();
  const folder = userConfigFolder(process.env, home, process.getBuiltinModule('node:path'));
  const found = folder === undefined ? undefined : inConfigFolder(folder, settings);
  if (found || home === undefined) return found;
  observeDirectory(home, settings);
  return firstOf(() => matchUsualNames(toListing(home, listFolder(home)), settings));
}
