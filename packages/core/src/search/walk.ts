import { dirname, join } from 'node:path';
import { parentOf } from '@proloader/common/paths';
import type escalade from 'escalade/sync';
import { isDirectory, isFile, isWithin, realPathOf } from '../read/disk.ts';
import type { Listing, Request } from '../types/load.ts';
import { list, mayHold, toListing } from './places.ts';

function leavesStopDir(directory: string, stopDir: string): boolean {
  if (isWithin(directory, stopDir)) return directory === stopDir;
  // A symlink, or another letter case, can spell the same place differently.
  const [real, realStop] = [realPathOf(directory), realPathOf(stopDir)];
  return real === realStop || (isWithin(real, realStop) && !isWithin(realPathOf(dirname(directory)), realStop));
}

/** The directory that the search goes on to. Undefined at its end. */
export function nextAfter(listing: Listing, { stopDir, stopAt, project }: Request): string | undefined {
  const { directory } = listing;
  const holds = (name: string): boolean =>
    mayHold(listing, name) && (isDirectory(join(directory, name)) || isFile(join(directory, name)));
  const isLast = (end: string | undefined): boolean => end !== undefined && leavesStopDir(directory, end);
  return stopAt?.some(holds) || isLast(stopDir) || isLast(project) ? undefined : parentOf(directory);
}

/**
 * Walks up from `start`, which may be a file or missing. `enter` is called before a directory is listed, and `visit`
 * after. Either ends the walk with `false`.
 */
export function walkUp(
  start: string,
  request: Request,
  enter: (directory: string) => boolean,
  visit: (listing: Listing) => boolean,
): void {
  let next = enter(start) ? start : undefined;
  let isVisiting = false;
  function leave(listing: Listing): void {
    const parent = nextAfter(listing, request);
    next = parent !== undefined && enter(parent) ? parent : undefined;
  }
  function step(listing: Listing): void {
    isVisiting = true;
    if (visit(listing)) leave(listing);
    else next = undefined;
    isVisiting = false;
  }

  while (next !== undefined && !isDirectory(next)) leave(toListing(next, []));
  // Most walks end in their first directory.
  if (next !== undefined) step(list(next));
  while (next !== undefined) {
    try {
      // A bundler may hand over its ES module.
      const library = require('escalade/sync') as typeof escalade & { default?: typeof escalade };
      (library.default ?? library)(next, (directory, names) => {
        step(toListing(directory, names));
        return next === undefined && '.';
      });
    } catch (error) {
      if (isVisiting) throw error;
      // escalade throws at a directory that it cannot list, and cannot load in esbuild's ES bundles.
      step(list(next));
    }
  }
}
