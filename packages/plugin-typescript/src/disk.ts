import { statSync } from 'node:fs';
import type { EvaluateHost } from '@proloader/core';

export function isFile(path: string, host: Pick<EvaluateHost, 'observe'>): boolean {
  host.observe(path);
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    return false;
  }
}
