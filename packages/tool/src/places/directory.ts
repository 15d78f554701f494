import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt } from '@proloader/common/attempt';
import type { ResolveOptions } from '@proloader/core';

/** The `cwd` option as an absolute path, or its directory where it names a file. */
export function directoryOf({ cwd }: ResolveOptions): string {
  const path = resolve(String(cwd).startsWith('file:') ? fileURLToPath(cwd as string) : String(cwd ?? ''));
  return attempt(() => statSync(path).isFile()) ? dirname(path) : path;
}
