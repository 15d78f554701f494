import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { EXTENSIONS } from '@proloader/common/formats';
import { realPathOf } from '../files/disk.ts';
import { findWithExtension } from '../search/match.ts';
import type { LoadOptions } from '../types/options.ts';
import { findEntryPoint, findSpecifier, type Lookup, type Search } from './specifier.ts';

/** Resolves a module's name to a real path, and imports nothing. A built-in module has no file, and keeps its name. */
export function findModule(
  specifier: string,
  fromFile: string,
  { observe, dataOnly }: Pick<LoadOptions, 'observe' | 'dataOnly'>,
): Search {
  if (isBuiltin(specifier)) return { filePath: specifier, fix: '' };
  if (specifier === '') return { filePath: undefined, fix: 'Name a package or a file.' };
  const lookup: Lookup = {
    fromFile,
    extensions: [...EXTENSIONS.javascript, '.json', '.node', ...EXTENSIONS.typescript],
    observe: (path) => observe?.(path),
    dataOnly,
    // As in Node, `index` stands in for a `main` that is missing, but not for `exports`.
    fileIn: (found) =>
      findEntryPoint(found, lookup) ??
      (found.manifest.exports ? undefined : findWithExtension(join(found.directory, 'index'), lookup)),
    missing: { inDirectory: 'index file', inPackage: 'entry point' },
  };
  const { filePath, fix } = findSpecifier(specifier, lookup);
  return { filePath: filePath && realPathOf(filePath), fix };
}
