import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { attempt } from '@proloader/common/attempt';
import { toPath } from '@proloader/common/paths';
import type { ResolveOptions } from '@proloader/core';

/** The `cwd` option as an absolute path, or its directory where it names a file. */
export function directoryOf({ cwd }: ResolveOptions): string {
  const path = resolve(toPath(cwd ?? ''));
  return attempt(() => statSync(path).isFile()) ? dirname(path) : path;
}
