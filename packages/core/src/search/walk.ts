import { extname } from 'node:path';
import { parentOf } from '@proloader/common/paths';
import type escalade from 'escalade/sync';
import { isDirectory, listDirectory } from '../files/disk.ts';
import { type Boundary, isLast } from './boundary.ts';
import { type Listing, toListing } from './match.ts';

export interface Visitor {
  /** Called before a directory is listed. `false` ends the walk. */
  enter(directory: string): boolean;
  /** `false` ends the walk. */
  visit(listing: Listing): boolean;
}

/** Most searches end in their first directory, and never need it. A bundler may hand over its ES module. */
function loadEscalade(): typeof escalade {
  const library = require('escalade/sync') as typeof escalade & { default?: typeof escalade };
  return library.default ?? library;
}

/** Walks from `start`, which may be a file or missing, up to the boundary or the root. */
export function walkUp(start: string, boundary: Boundary, visitor: Visitor): void {
  let next = visitor.enter(start) ? start : undefined;
  const leave = (listing: Listing, goOn: boolean): void => {
    const parent = goOn && !isLast(listing, boundary) ? parentOf(listing.directory) : undefined;
    next = parent !== undefined && visitor.enter(parent) ? parent : undefined;
  };
  const visit = (directory: string, names: string[] | undefined): void => {
    const listing = toListing(directory, names);
    leave(listing, visitor.visit(listing));
  };

  // A listing that fails costs more than a `stat`, so none is tried on what looks like a file.
  if (next !== undefined && extname(next) && !isDirectory(next)) leave(toListing(next, []), true);
  if (next === undefined) return;

  // A loader's walk mostly ends in its first directory. A listing proves that to be one, which saves two `stat` calls.
  const firstNames = listDirectory(next);
  if (firstNames) visit(next, firstNames);

  while (next !== undefined) {
    if (!isDirectory(next)) {
      leave(toListing(next, []), true);
      continue;
    }
    let isVisiting = false;
    try {
      loadEscalade()(next, (directory, names) => {
        isVisiting = true;
        visit(directory, names);
        isVisiting = false;
        return next === undefined && '.';
      });
    } catch (error) {
      if (isVisiting) throw error;
      // escalade throws at a directory that it cannot list, and cannot load in esbuild's ES bundles.
      visit(next, listDirectory(next));
    }
  }
}
