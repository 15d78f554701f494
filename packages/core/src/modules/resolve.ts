// Tells which local file a specifier names. Node's own resolvers answer from caches that outlive renames.
import { createRequire, isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isFile, isFolder, realPathOf } from '../files/disk.ts';
import { findPackage, findScope, type Observe, readManifest } from '../packages/manifest.ts';
import { type ImportKind, resolvePackage, splitSpecifier } from '../packages/resolve.ts';
import { requireHooks } from '../runtime/internals.ts';
import { isInstalled, isPathSpecifier } from '../support/paths.ts';

export interface Lookup {
  specifier: string;
  kind: ImportKind;
}

/** A real path, or null for a local file that is missing, or undefined for a package. */
export type Target = string | null | undefined;

const ignore: Observe = () => {};

function isOwnName(specifier: string, fromFile: string, observe: Observe): boolean {
  const manifest = findScope(fromFile, observe)?.manifest;
  return Boolean(manifest?.exports) && manifest?.name === splitSpecifier(specifier).name;
}

/** The path that a specifier spells, before extensions are tried. */
function spelledPath({ specifier, kind }: Lookup, fromFile: string, observe: Observe): string | undefined {
  if (isPathSpecifier(specifier)) {
    if (kind === 'require') return resolve(dirname(fromFile), specifier);
    return fileURLToPath(new URL(specifier, pathToFileURL(fromFile)));
  }
  if (isBuiltin(specifier) || specifier.includes(':')) return undefined;
  const isLocal = specifier.startsWith('#') || isOwnName(specifier, fromFile, observe);
  // A package is never reloaded, but a watcher must hear when a missing one is installed.
  const path = isLocal || observe !== ignore ? resolvePackage(specifier, fromFile, kind, observe) : undefined;
  if (isLocal) return path;
  return kind === 'require' ? aliasedPath(specifier, fromFile) : undefined;
}

/** What a hook such as module-alias makes of a name that is no package. */
function aliasedPath(specifier: string, fromFile: string): string | undefined {
  const path = createRequire(fromFile).resolve(specifier);
  return isInstalled(path) || findPackage(splitSpecifier(specifier).name, fromFile, ignore) ? undefined : path;
}

function requireCandidates(path: string, specifier: string, observe: Observe): string[] {
  const endings = ['', ...Object.keys(requireHooks())];
  const main = isFolder(path) ? readManifest(path, observe)?.main : undefined;
  const stems = [
    ...(/(^|[\\/])\.*$/.test(specifier) ? [] : [path]),
    ...(typeof main === 'string' ? [join(path, main), join(path, main, 'index')] : []),
    join(path, 'index'),
  ];
  return stems.flatMap((stem) => endings.map((ending) => stem + ending));
}

export function resolveLocal(lookup: Lookup, fromFile: string, observe: Observe = ignore): Target {
  try {
    const path = spelledPath(lookup, fromFile, observe);
    if (!path || !isAbsolute(path) || isInstalled(path)) return undefined;
    // Only a path gets an extension. Node takes what `exports` and `imports` give as it is.
    const isCompleted = lookup.kind === 'require' && isPathSpecifier(lookup.specifier);
    const found = (isCompleted ? requireCandidates(path, lookup.specifier, observe) : [path]).find((candidate) => {
      observe(candidate);
      return isFile(candidate);
    });
    if (!found) return null;
    const realPath = realPathOf(found);
    return isInstalled(realPath) || realPath.endsWith('.node') ? undefined : realPath;
  } catch {
    // Node meets the same fault, and reports it in its own words.
    return undefined;
  }
}
