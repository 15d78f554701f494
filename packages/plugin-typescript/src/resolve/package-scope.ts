import { dirname } from 'node:path';
import { attempt } from '@proloader/common/attempt';
import { nearestManifest } from '@proloader/common/paths';
import type { EvaluateHost } from '@proloader/core';
import { isFile } from '../disk.ts';

/** The package.json that a file belongs to. */
export function manifestOf(filePath: string, host: EvaluateHost): string | undefined {
  return nearestManifest(dirname(filePath), (path) => isFile(path, host));
}

/** The module system that a file's extension or package names, if either does. */
export function declaredTypeOf(filePath: string, host: EvaluateHost): unknown {
  if (/\.[cm][jt]s$/.test(filePath)) return filePath.at(-3) === 'm' ? 'module' : 'commonjs';
  const manifest = manifestOf(filePath, host);
  // A broken package.json does not stop TypeScript from loading.
  return manifest && attempt(() => Object(host.readJson(manifest)).type);
}
