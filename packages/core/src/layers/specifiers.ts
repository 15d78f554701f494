// Resolves a path, a package or an `#import` to a file, in the same way for presets and for modules.
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { EXTENSIONS } from '@proloader/common/formats';
import { isLocation, isManifest, isPathSpecifier, MANIFEST, toPath } from '@proloader/common/paths';
import { isDirectory, isFile, isWithin, realPathOf } from '../read/disk.ts';
import {
  entryOf,
  findPackage,
  type Observe,
  type Package,
  readManifest,
  resolvePackage,
  splitSpecifier,
} from '../read/packages.ts';
import { refuseOutside } from '../read/trust.ts';
import { findByName, findUsual, findWithExtension, list, observePlaces, takesFirst } from '../search/places.ts';
import { extensionOf } from '../source/source.ts';
import type { Layer } from '../types/config.ts';
import type { Load } from '../types/load.ts';
import { fromFileOf } from './open.ts';

const KINDS = ['import', 'require'] as const;

interface Lookup {
  /** The real file that names the specifier. */
  fromFile: string;
  /** The files from which a package is sought next. */
  fallbacks?: string[];
  extensions: string[];
  observe: Observe;
  dataOnly: boolean | undefined;
  /** The file that a package or a directory stands for. */
  fileIn(found: Package, isPackage: boolean): string | undefined;
  /** What a package or a directory lacks, where `fileIn` finds nothing. */
  missing: Record<'inPackage' | 'inDirectory', string>;
}

interface Search {
  filePath: string | undefined;
  /** What to tell the user where there is no file. */
  fix: string;
}

function firstOf<T, Result>(items: readonly T[], find: (item: T) => Result | undefined): Result | undefined {
  return items.reduce<Result | undefined>((found, item) => found ?? find(item), undefined);
}

function findEntryPoint(found: Package, lookup: Lookup): string | undefined {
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

function findSpecifier(specifier: string, lookup: Lookup): Search {
  const { fromFile, observe, dataOnly, missing } = lookup;
  if (isPathSpecifier(specifier)) {
    if (!isLocation(specifier))
      return { filePath: undefined, fix: 'Write a path, or a URL that starts with "file:///".' };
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
  const found = firstOf([fromFile, ...(lookup.fallbacks ?? [])], (file) => findPackage(name, file, observe, dataOnly));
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

function lookupFrom(namer: Layer, load: Load): Pick<Lookup, 'fromFile' | 'observe' | 'dataOnly'> {
  function observe(path: string): void {
    load.observe?.(path);
    // Each manifest on the way is announced here before it is read.
    if (load.project && isManifest(path) && isFile(path)) refuseOutside(path, load);
  }
  return { fromFile: fromFileOf(namer, load), observe, dataOnly: load.dataOnly };
}

/** A package's rc file usually serves its own development, so there the entry point goes before it. */
function configIn(found: Package, isPackage: boolean, lookup: Lookup, load: Load): string | undefined {
  observePlaces(found.directory, load);
  const listing = list(found.directory);
  const usual = (): string | undefined => findUsual(listing, load, takesFirst);
  if (load.searchPlaces) return (isPackage ? undefined : usual()) ?? findEntryPoint(found, lookup) ?? usual();
  const names = isPackage ? load.extensions.map((extension) => `${load.namespace}.config${extension}`) : load.fileNames;
  return findByName(names, listing, load, takesFirst) ?? findEntryPoint(found, lookup) ?? usual();
}

/** Resolves an entry of `extends` from the real location of the file that names it. */
export function findPreset(specifier: string, namer: Layer, load: Load): Search {
  const lookup: Lookup = {
    ...lookupFrom(namer, load),
    extensions: [...new Set([...(namer.filePath ? [extensionOf(namer.filePath, load)] : []), ...load.extensions])],
    fileIn: (found, isPackage) => configIn(found, isPackage, lookup, load),
    missing: { inDirectory: 'config', inPackage: `${load.namespace} config, entry point or package.json key` },
  };
  const found = findSpecifier(specifier, lookup);
  if (found.filePath) refuseOutside(found.filePath, load);
  return found;
}

/** Resolves a module's name to a real path, and imports nothing. A built-in module has no file, and keeps its name. */
export function findModule(specifier: string, namer: Layer, load: Load): Search {
  if (isBuiltin(specifier)) return { filePath: specifier, fix: '' };
  if (specifier === '') return { filePath: undefined, fix: 'Name a package or a file.' };
  const lookup: Lookup = {
    ...lookupFrom(namer, load),
    fallbacks: [...(load.found ? [realPathOf(load.found.filePath)] : []), join(load.baseDirectory, MANIFEST)],
    extensions: [...EXTENSIONS.javascript, '.json', '.node', ...EXTENSIONS.typescript],
    // As in Node, `index` stands in for a `main` that is missing, but not for `exports`.
    fileIn: (found) =>
      findEntryPoint(found, lookup) ??
      (found.manifest.exports ? undefined : findWithExtension(join(found.directory, 'index'), lookup)),
    missing: { inDirectory: 'index file', inPackage: 'entry point' },
  };
  const { filePath, fix } = findSpecifier(specifier, lookup);
  return { filePath: filePath && realPathOf(filePath), fix };
}
