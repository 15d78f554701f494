import { statSync } from 'node:fs';
import { attempt } from '@proloader/common/attempt';
import type { EvaluateHost } from '@proloader/core';

export function isFile(path: string, host: Pick<EvaluateHost, 'observe'>): boolean {
  host.observe(path);
  return attempt(() => statSync(path, { throwIfNoEntry: false }))?.isFile() === true;
}
