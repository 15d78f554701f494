import { extname } from 'node:path';
import escalade from 'escalade/sync';
import { isFolder, listFolder } from '../files/disk.ts';
import { parentOf } from '../support/paths.ts';

export interface Visitor {
  /** Called before a folder is listed. `false` ends the walk. */
  enter(directory: string): boolean;
  /** `names` is undefined for a folder that cannot be listed. `false` ends the walk. */
  visit(directory: string, names: string[] | undefined): boolean;
}

/** Walks from `start`, which may be a file or missing, up to `stopDir` or the root. */
export function walkUp(start: string, stopDir: string | undefined, visitor: Visitor): void {
  let next = visitor.enter(start) ? start : undefined;
  const leave = (directory: string, goOn: boolean): void => {
    const parent = goOn && directory !== stopDir ? parentOf(directory) : undefined;
    next = parent !== undefined && visitor.enter(parent) ? parent : undefined;
  };

  // A loader's walk mostly ends in its first folder. A listing proves that to be one, which saves two `stat` calls.
  // A listing that fails costs more than those, so it is not tried on what looks like a file.
  const firstNames = next !== undefined && !extname(start) && listFolder(start);
  if (firstNames) leave(start, visitor.visit(start, firstNames));

  while (next !== undefined) {
    if (!isFolder(next)) {
      leave(next, true);
      continue;
    }
    let isVisiting = false;
    try {
      escalade(next, (directory, names) => {
        isVisiting = true;
        leave(directory, visitor.visit(directory, names));
        isVisiting = false;
        return next === undefined && '.';
      });
    } catch (error) {
      if (isVisiting) throw error;
      // escalade throws at a folder that it cannot list, so the walk goes on from there.
      leave(next, visitor.visit(next, undefined));
    }
  }
}
