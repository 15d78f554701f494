import { basename, dirname, join } from 'node:path';
import type { EvaluateHost } from '@proloader/core';
import { isFile } from '../disk.ts';

/** The package.json that a file belongs to. */
export function manifestOf(path: string, host: EvaluateHost): string | undefined {
  const directory = dirname(path);
  if (directory === path || basename(directory) === 'node_modules') return undefined;
  const manifest = join(directory, 'package.json');
  return isFile(manifest, host) ? manifest : manifestOf(directory, host);
}

/** The module system that a file's extension or package names, if either does. */
export function declaredTypeOf(filePath: string, host: EvaluateHost): unknown {
  if (/\.[cm][jt]s$/.test(filePath)) return filePath.at(-3) === 'm' ? 'module' : 'commonjs';
  const manifest = manifestOf(filePath, host);
  try {
    return manifest && Object(host.readJson(manifest)).type;
  } catch {
    // A broken package.json does not stop TypeScript from loading.
    return undefined;
  }
}
