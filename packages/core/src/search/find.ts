// Finds the project's config and its root, the user's config, and the extra files. A loader looks at each directory once.
import { basename, dirname, join, resolve } from 'node:path';
import { ancestorsOf, MANIFEST } from '@proloader/common/paths';
import { findHome, packageRoot, userConfigDirectory } from '@proloader/common/project';
import { ProloadError, warn } from '../base/errors.ts';
import { isDirectory, isFile, realPathOf } from '../read/disk.ts';
import { isShared, refuseOutside, refusePlanted } from '../read/trust.ts';
import type { Found, Listing, Request, Takes } from '../types/load.ts';
import {
  findInDirectory,
  findUnder,
  findUsual,
  findWithExtension,
  holdsConfig,
  list,
  observePlaces,
  takesFirst,
  toListing,
} from './places.ts';
import { nextAfter, walkUp } from './walk.ts';

/** The directory that was searched. A search that starts inside `config/` gives the same root as one from above. */
function rootOfFound(filePath: string, listing: Listing, request: Request): string {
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

function firstOf(search: (takes: Takes) => string | undefined, listing?: Listing): Found | undefined {
  const filePath = search(takesFirst);
  return filePath === undefined ? undefined : { filePath, listing, searchAgain: search };
}

function findNearest(start: string, request: Request): Found | undefined {
  const { nearest, directories } = request.memory;
  const passed: string[] = [];
  let found: Found | undefined;
  function enter(directory: string): boolean {
    found = nearest.get(directory);
    if (nearest.has(directory)) return false;
    passed.push(directory);
    observePlaces(directory, request);
    for (const name of request.stopAt ?? []) request.observe?.(join(directory, name));
    return true;
  }
  walkUp(start, request, enter, (listing) => {
    directories.add(listing.directory);
    found = firstOf((takes) => findInDirectory(listing, request, takes), listing);
    if (!found) return true;
    refuseOutside(found.filePath, request);
    found.root = rootOfFound(found.filePath, listing, request);
    return false;
  });
  for (const directory of passed) nearest.set(directory, found);
  return found;
}

/** A loader finds one config from many starts, and it is the start that decides whose config it may be. */
function unlessPlanted(found: Found | undefined, start: string, request: Request): Found | undefined {
  if (!found?.listing || found.listing.directory === start) return found;
  found.isShared ??= directoriesOf(found).some(isShared);
  if (found.isShared) refusePlanted(found.filePath, directoriesOf(found), start, request);
  return found;
}

/** The file that `filePath` names, or else the nearest config at or above `start`. */
export function findProject(start: string, request: Request): Found | undefined {
  const { filePath, previewEdit } = request;
  if (previewEdit?.as === 'file') return { filePath: previewEdit.filePath };
  if (filePath === undefined) return unlessPlanted(findNearest(start, request), start, request);
  request.observe?.(filePath);
  refuseOutside(filePath, request, true);
  return (isFile(filePath) || isDirectory(filePath)) && holdsConfig(filePath, request) ? { filePath } : undefined;
}

/** The file that blocks are matched against, which is no directory. A search from `path` has looked at it already. */
export function sourceFileAt(path: string | undefined, { blockReader, memory }: Request): string | undefined {
  if (!blockReader || path === undefined) return undefined;
  return (memory.nearest.has(path) ? memory.directories.has(path) : isDirectory(path)) ? undefined : path;
}

/** The next config up the tree. */
export function findAbove({ listing }: Found, start: string, request: Request): Found | undefined {
  const parent = listing && nextAfter(listing, request);
  return parent ? unlessPlanted(findNearest(parent, request), start, request) : undefined;
}

function findInUserDirectories(request: Request): Found | undefined {
  const home = findHome();
  const parent = userConfigDirectory(process.env, home);
  if (parent !== undefined) {
    const directory = join(parent, request.namespace);
    const names = request.extensions.map((extension) => `config${extension}`);
    for (const name of names) request.observe?.(join(directory, name));
    const found = firstOf((takes) => findUnder(directory, names, takes));
    if (found) return found;
  }
  if (home === undefined) return undefined;
  observePlaces(home, request);
  return firstOf((takes) => findUsual(list(home), request, takes));
}

/** The user's config can stand in for a `project` config that a search missed, but not for a file that was named. */
export function findGlobal(project: Found | undefined, request: Request): Found | undefined {
  const { previewEdit, memory } = request;
  if (!project && request.filePath !== undefined) return undefined;
  if (previewEdit?.as === 'global') return { filePath: previewEdit.filePath };
  if (request.global) memory.global ??= { found: findInUserDirectories({ ...request, project: undefined }) };
  return memory.global?.found;
}

/** Makes the next search from `start` look at the disk again. */
export function forgetSearch(start: string, { memory }: Request): void {
  for (const directory of ancestorsOf(start)) memory.nearest.delete(directory);
  memory.global = undefined;
}

/** The config's directory, then its root, where the config is in a subdirectory of that. */
export function directoriesOf({ filePath, root = dirname(filePath) }: Found): string[] {
  return [...new Set([dirname(filePath), root])];
}

/** The files of `extraFiles` that exist on one side of a config, each in the first of `directories` that has it. */
export function findExtraFiles(side: 'below' | 'above', directories: string[], request: Request): string[] {
  return (request.extraFiles?.[side] ?? []).flatMap((path) => {
    for (const directory of directories) {
      const filePath = findWithExtension(resolve(directory, path), request);
      if (filePath && holdsConfig(filePath, request)) return [filePath];
    }
    return [];
  });
}

/** Warns of the configs that have lost to this one. A file in `used`, which it extends or imports, has not. */
export function warnOfShadowed(found: Found, used: Iterable<string>, request: Request): void {
  if (request.memory.inspected.has(found.filePath)) return;
  const rivals: string[] = [];
  try {
    found.searchAgain?.((filePath) => !rivals.push(filePath));
  } catch (error) {
    // A broken package.json that lost must not stop the load.
    if (!(error instanceof ProloadError)) throw error;
  }
  const known = new Set([realPathOf(found.filePath), ...used]);
  for (const filePath of rivals) {
    const realPath = realPathOf(filePath);
    if (known.has(realPath)) continue;
    known.add(realPath);
    const message = `The ${request.namespace} config in ${filePath} is not used, because ${found.filePath} comes first.\nMove its settings there and remove it, or name it in "extends".`;
    warn(request, { code: 'SHADOWED', message, filePath });
  }
  request.memory.inspected.add(found.filePath);
}
