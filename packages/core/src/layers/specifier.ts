// Resolves a path, a package or an `#import` to a file, in the same way for presets and for modules.
import { dirname, join, resolve } from 'node:path';
import { isPathSpecifier, toPath } from '@proloader/common/paths';
import { isDirectory } from '../files/disk.ts';
import { findPackage, type Observe, type Package, readManifest } from '../packages/manifest.ts';
import { entryOf, resolvePackage, splitSpecifier } from '../packages/resolve.ts';
import { findWithExtension } from '../search/match.ts';
import { isWithin } from '../support/paths.ts';

const KINDS = ['import', 'require'] as const;

export interface Lookup {
  /** The real file that names the specifier. */
  fromFile: string;
  extensions: readonly string[];
  observe: Observe;
  dataOnly: boolean | undefined;
  /** The file that a package or a directory stands for. */
  fileIn(found: Package, isPackage: boolean): string | undefined;
  /** What a package or a directory lacks, where `fileIn` finds nothing. */
  missing: Record<'inPackage' | 'inDirectory', string>;
}

export interface Search {
  filePath: string | undefined;
  /** What to tell the user where there is no file. */
  fix: string;
}

function firstOf<T>(items: readonly T[], find: (item: T) => string | undefined): string | undefined {
  return items.reduce<string | undefined>((found, item) => found ?? find(item), undefined);
}

export function findEntryPoint(found: Package, lookup: Lookup): string | undefined {
  return firstOf(KINDS, (kind) => {
    const entry = entryOf(found, '.', kind);
    return entry && (findWithExtension(entry, lookup) ?? findWithExtension(join(entry, 'index'), lookup));
  });
}

function findAtPath(target: string | undefined, lookup: Lookup): string | undefined {
  if (target === undefined) return undefined;
  const filePath = findWithExtension(target, lookup);
  if (filePath || !isDirectory(target)) return filePath;
  const manifest = readManifest(target, lookup.observe);
  // The entry point of a project that holds the naming file is that project's program.
  const isPackage = manifest !== undefined && !isWithin(lookup.fromFile, target);
  return lookup.fileIn({ directory: target, manifest: manifest ?? {} }, isPackage);
}

export function findSpecifier(specifier: string, lookup: Lookup): Search {
  const { fromFile, observe, dataOnly, missing } = lookup;
  if (isPathSpecifier(specifier)) {
    const target = resolve(dirname(fromFile), toPath(specifier));
    const problem = isDirectory(target)
      ? `is a directory with no ${missing.inDirectory} in it`
      : 'does not exist, with any known extension';
    return { filePath: findAtPath(target, lookup), fix: `${target} ${problem}. Check the path.` };
  }
  if (specifier.startsWith('#')) {
    const filePath = firstOf(KINDS, (kind) =>
      findAtPath(resolvePackage(specifier, fromFile, kind, observe, dataOnly), lookup),
    );
    return { filePath, fix: 'Check the "imports" of the nearest package.json.' };
  }
  const { name, subpath } = splitSpecifier(specifier);
  const found = findPackage(name, fromFile, observe, dataOnly);
  if (!found) {
    return { filePath: undefined, fix: `Install it in that package, or write "./${specifier}" for a local file.` };
  }
  if (subpath === '.') {
    return {
      filePath: lookup.fileIn(found, true),
      fix: `The package in ${found.directory} has no ${missing.inPackage}.`,
    };
  }
  const filePath = firstOf(KINDS, (kind) => findAtPath(entryOf(found, subpath, kind), lookup));
  return { filePath, fix: `The package in ${found.directory} does not export "${subpath}". Check its version.` };
}
