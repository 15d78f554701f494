import { dirname, join } from 'node:path';
import { isDirectory, isFile, realPathOf } from '../files/disk.ts';
import { isWithin } from '../support/paths.ts';
import type { ResolveOptions } from '../types/options.ts';
import type { Listing } from './match.ts';

export interface Boundary extends Pick<ResolveOptions, 'stopAt'> {
  stopDir: string | undefined;
}

function leavesStopDir(directory: string, stopDir: string): boolean {
  if (isWithin(directory, stopDir)) return directory === stopDir;
  // A symlink, or another letter case, can spell the same place differently.
  const [real, realStop] = [realPathOf(directory), realPathOf(stopDir)];
  return real === realStop || (isWithin(real, realStop) && !isWithin(realPathOf(dirname(directory)), realStop));
}

/** True where the search must not go on to the parent. */
export function isLast({ directory, mayHold }: Listing, { stopDir, stopAt = [] }: Boundary): boolean {
  const holds = (name: string): boolean =>
    mayHold(name) && (isDirectory(join(directory, name)) || isFile(join(directory, name)));
  return stopAt.some(holds) || (stopDir !== undefined && leavesStopDir(directory, stopDir));
}
