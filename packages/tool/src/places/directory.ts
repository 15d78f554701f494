import { resolve } from 'node:path';
import { toPath } from '@proloader/common/paths';
import { baseDirectoryOf } from '@proloader/common/project';
import type { ResolveOptions } from '@proloader/core';

/** The `cwd` option as an absolute path, or its directory where it names a file. */
export function directoryOf({ cwd }: ResolveOptions): string {
  return baseDirectoryOf(resolve(toPath(cwd ?? '')));
}
