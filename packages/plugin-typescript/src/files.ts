// Finds files, and has the host watch each path that is tried.
import { statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { attempt } from '@proloader/common/calls';
import type { CompilerHost } from '@proloader/core';

export function isFile(path: string, host: CompilerHost): boolean {
  host.observe(path);
  return attempt(() => statSync(path, { throwIfNoEntry: false }))?.isFile() === true;
}

const TYPESCRIPT_FIRST = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.json', '.node'];
const JAVASCRIPT_FIRST = ['.js', '.json', '.node', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts', '.jsx'];
const SOURCES: Record<string, string[]> = {
  '.js': ['.ts', '.tsx'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
};

/** `importer` is the TypeScript file that imports, if one does. */
function asFile(target: string, importer: string | undefined, host: CompilerHost): string | undefined {
  const extension = extname(target);
  const sources = (SOURCES[extension] ?? []).map((source) => target.slice(0, -extension.length) + source);
  // An `x.ts` that imports `./x.js` means that file, where it exists, and not itself.
  const named = importer && !sources.includes(importer) ? [...sources, target] : [target, ...sources];
  const endings = importer ? TYPESCRIPT_FIRST : JAVASCRIPT_FIRST;
  return [...named, ...endings.map((ending) => target + ending)].find((path) => isFile(path, host));
}

function asDirectory(target: string, importer: string | undefined, host: CompilerHost): string | undefined {
  const manifest = join(target, 'package.json');
  const { main } = Object(isFile(manifest, host) && host.readJson(manifest));
  const stems = typeof main === 'string' ? [main, join(main, 'index'), 'index'] : ['index'];
  let found: string | undefined;
  for (const stem of stems) found ??= asFile(join(target, stem), importer, host);
  return found;
}

/**
 * The real path that an import means: with an extension added, `.js` read as `.ts`, or a directory's index.
 * TypeScript comes first where a TypeScript `importer` is given.
 */
export function probe(target: string, importer: string | undefined, host: CompilerHost): string | undefined {
  const found =
    (/[\\/]$/.test(target) ? undefined : asFile(target, importer, host)) ?? asDirectory(target, importer, host);
  return found && host.realPath(found);
}
