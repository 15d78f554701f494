import { realpathSync, statSync } from 'node:fs';
import type { EvaluateHost } from '@proloader/core';

export function isFile(path: string, host: Pick<EvaluateHost, 'observe'>): boolean {
  host.observe(path);
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    return false;
  }
}

/** A path that leads nowhere is returned as it is. */
export function realPathOf(path: string): string {
  for (const realPath of [realpathSync.native, realpathSync]) {
    try {
      const real = realPath(path);
      // Windows capitalizes the drive letter, and Node would load a package again under that spelling.
      return real[1] === ':' && real[0]?.toLowerCase() === path[0] ? path[0] + real.slice(1) : real;
    } catch {
      // The native call fails on some drives, such as RAM disks.
    }
  }
  return path;
}
