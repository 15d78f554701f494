import { realpathSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { EvaluateHost } from '@proloader/core';

const TYPESCRIPT_FIRST = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.json', '.node'];
const JAVASCRIPT_FIRST = ['.js', '.json', '.node', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts', '.jsx'];
const SOURCES: Record<string, string[]> = {
  '.js': ['.ts', '.tsx'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
};

export function isFile(path: string, host: EvaluateHost): boolean {
  host.observe(path);
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    return false;
  }
}

function asFile(target: string, endings: string[], host: EvaluateHost): string | undefined {
  const extension = extname(target);
  const sources = (SOURCES[extension] ?? []).map((source) => target.slice(0, -extension.length) + source);
  return [target, ...sources, ...endings.map((ending) => target + ending)].find((path) => isFile(path, host));
}

function asFolder(target: string, endings: string[], host: EvaluateHost): string | undefined {
  const manifest = join(target, 'package.json');
  const { main } = Object(isFile(manifest, host) && host.readJson(manifest));
  const stems = typeof main === 'string' ? [main, join(main, 'index'), 'index'] : ['index'];
  let found: string | undefined;
  for (const stem of stems) found ??= asFile(join(target, stem), endings, host);
  return found;
}

/** The real path that an import means: with an extension added, `.js` read as `.ts`, or a folder's index. */
export function probe(target: string, prefersTypeScript: boolean, host: EvaluateHost): string | undefined {
  const endings = prefersTypeScript ? TYPESCRIPT_FIRST : JAVASCRIPT_FIRST;
  const found = (/[\\/]$/.test(target) ? undefined : asFile(target, endings, host)) ?? asFolder(target, endings, host);
  return found && realpathSync.native(found);
}
