// The project's root, at which default paths, globs, `.env` files and extra files start.
import { basename, dirname, join } from 'node:path';
import { MANIFEST } from '@proloader/common/paths';
import { packageRoot } from '@proloader/common/project';
import { isFile } from '../read/disk.ts';
import type { Listing, Request } from '../types/load.ts';
import { findInDirectory, list, takesFirst, toListing } from './places.ts';
import { nextAfter } from './walk.ts';

/** The directory that was searched. A search that starts inside `config/` gives the same root as one from above. */
export function rootOfFound(filePath: string, listing: Listing, request: Request): string {
  const { directory } = listing;
  const isSubdirectory = request.directories.includes(basename(directory)) && !isFile(join(directory, MANIFEST));
  const parent = isSubdirectory && nextAfter(listing, request);
  return parent && findInDirectory(list(parent), request, takesFirst) === filePath ? parent : directory;
}

/** Where no search has found a config: the package or repository around `cwd`, up to the end of the search. */
export function rootAroundCwd(request: Request): string {
  const top = packageRoot(request.baseDirectory);
  let root = request.baseDirectory;
  while (root !== top && nextAfter(toListing(root, undefined), request)) root = dirname(root);
  return root;
}
