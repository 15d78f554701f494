// Tells which local file a specifier names. Node's own resolvers answer from caches that outlive renames.
import { createRequire, isBuiltin } from 'node:module';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isInstalled } from '@proloader/common/paths';
import { isDirectory, isFile, realPathOf } from '../../files/disk.ts';
import { findPackage, findScope, type Observe, readManifest } from '../../packages/manifest.ts';
import { type ImportKind, nodeFlags, resolvePackage, splitSpecifier } from '../../packages/resolve.ts';
import { requireHooks, resolveFrom } from '../../support/node-internals.ts';
import { isPathSpecifier } from '../../support/paths.ts';

export interface Lookup {
  specifier: string;
  kind: ImportKind;
  fromFile: string;
  /** The `module.paths` of the CommonJS that requires it. */
  paths?: string[];
}

/** A real path, or null for a local file that is missing, or undefined for a package. */
export type Target = string | null | undefined;

const ignore: Observe = () => {};

function isOwnName(specifier: string, fromFile: string, observe: Observe): boolean {
  const manifest = findScope(fromFile, observe)?.manifest;
  return Boolean(manifest?.exports) && manifest?.name === splitSpecifier(specifier).name;
}

/** The path that a specifier spells, before extensions are tried. */
function spelledPath(lookup: Lookup, observe: Observe): string | undefined {
  const { specifier, kind, fromFile } = lookup;
  if (isPathSpecifier(specifier)) {
    if (kind === 'require') return resolve(dirname(fromFile), specifier);
    return fileURLToPath(new URL(specifier, pathToFileURL(fromFile)));
  }
  if (isBuiltin(specifier) || specifier.includes(':')) return undefined;
  const isLocal = specifier.startsWith('#') || isOwnName(specifier, fromFile, observe);
  // A package is never reloaded, but a watcher must hear when a missing one is installed.
  const path = isLocal || observe !== ignore ? resolvePackage(specifier, fromFile, kind, observe) : undefined;
  if (isLocal) return path;
  return kind === 'require' ? aliasedPath(lookup) : undefined;
}

/** What `module.paths`, or a hook such as module-alias, makes of a name that is no package. */
function aliasedPath({ specifier, fromFile, paths }: Lookup): string | undefined {
  const hasOwnPaths = paths?.some((path) => basename(path) !== 'node_modules');
  const path = hasOwnPaths ? resolveFrom(fromFile, specifier, paths) : createRequire(fromFile).resolve(specifier);
  return isInstalled(path) || findPackage(splitSpecifier(specifier).name, fromFile, ignore) ? undefined : path;
}

function requireCandidates(path: string, specifier: string, observe: Observe): string[] {
  const extensions = Object.keys(requireHooks());
  const asIndex = (directory: string): string[] => extensions.map((extension) => join(directory, `index${extension}`));
  const asFile = (stem: string): string[] => [stem, ...extensions.map((extension) => stem + extension)];
  const main = isDirectory(path) ? readManifest(path, observe)?.main : undefined;
  return [
    ...(/(^|[\\/])\.{0,2}$/.test(specifier) ? [] : asFile(path)),
    ...(typeof main === 'string' && main ? [...asFile(resolve(path, main)), ...asIndex(resolve(path, main))] : []),
    ...asIndex(path),
  ];
}

export function resolveLocal(lookup: Lookup, observe: Observe = ignore): Target {
  try {
    const path = spelledPath(lookup, observe);
    if (!path || !isAbsolute(path) || isInstalled(path)) return undefined;
    // Only a path gets an extension. Node takes what `exports` and `imports` give as it is.
    const isCompleted = lookup.kind === 'require' && isPathSpecifier(lookup.specifier);
    const found = (isCompleted ? requireCandidates(path, lookup.specifier, observe) : [path]).find((candidate) => {
      observe(candidate);
      return isFile(candidate);
    });
    if (!found) return null;
    const realPath = /(^|\s)--preserve-symlinks(\s|$)/.test(nodeFlags()) ? found : realPathOf(found);
    return isInstalled(realPath) || realPath.endsWith('.node') ? undefined : realPath;
  } catch {
    // Node meets the same fault, and reports it in its own words.
    return undefined;
  }
}
