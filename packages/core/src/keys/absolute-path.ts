import { join, resolve, sep } from 'node:path';
import { isNegated } from '@proloader/common/globs';
import { toPath } from '@proloader/common/paths';
import { findHome } from '@proloader/common/user-directory';

// A scheme has at least two letters, unlike a drive. Any other name with a colon may be that of a file.
const URL_START = /^(?:[a-z][a-z\d+.-]+:\/\/|(?:blob|data|mailto|node|npm|urn):)/i;

/** A path of a config, made absolute from `directory`. */
export function toAbsolutePath(path: string, directory: string): string {
  if (isNegated(path)) return `!${toAbsolutePath(path.slice(1), directory)}`;
  if (path.startsWith('file:///')) return resolve(toPath(path));
  if (URL_START.test(path)) return path;
  const home = ['~', '~/', `~${sep}`].includes(path.slice(0, 2)) ? findHome() : undefined;
  return resolve(directory, home ? join(home, path.slice(1)) : path);
}
