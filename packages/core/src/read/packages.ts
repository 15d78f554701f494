// Finds packages and their files. Node has no public way to resolve under `import` conditions from another file, and
// caches what it finds.
import { isBuiltin } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { attempt } from '@proloader/common/calls';
import { ancestorsOf, MANIFEST, nearestManifest } from '@proloader/common/paths';
import { isObject } from '@proloader/common/values';
import type { PathConditionsMap } from 'resolve-pkg-maps';
import { findPnpApi, globalPaths } from '../base/node-internals.ts';
import { readJson } from './data.ts';
import { isDirectory, isFile, listDirectory } from './disk.ts';

export type Observe = (path: string) => void;

export interface Package {
  directory: string;
  manifest: Record<string, unknown>;
}

export function readManifest(directory: string, observe: Observe): Package['manifest'] | undefined {
  const filePath = join(directory, MANIFEST);
  observe(filePath);
  return isFile(filePath) ? Object(readJson(filePath)) : undefined;
}

/** The package that a file belongs to. */
export function findScope(filePath: string, observe: Observe): Package | undefined {
  const nearest = nearestManifest(dirname(filePath), (path) => {
    observe(path);
    return isFile(path);
  });
  return nearest === undefined ? undefined : { directory: dirname(nearest), manifest: Object(readJson(nearest)) };
}

function findInPlugAndPlay(name: string, fromFile: string, dataOnly: boolean): string[] {
  // Yarn runs the .pnp.cjs that is nearest the file it is asked about. The one for this very file has run already.
  const ownFile = typeof __filename === 'string' ? __filename : (process.argv[1] ?? process.execPath);
  try {
    const directory = findPnpApi(dataOnly ? ownFile : fromFile)?.resolveToUnqualified(name, fromFile);
    return directory ? [directory] : [];
  } catch {
    // Yarn throws for a package that is not a dependency.
    return [];
  }
}

export function findOwnPackage(name: string, fromFile: string, observe: Observe): Package | undefined {
  try {
    const scope = findScope(fromFile, observe);
    return scope?.manifest.name === name && scope.manifest.exports ? scope : undefined;
  } catch {
    // A broken manifest nearby must not hide an installed package.
    return undefined;
  }
}

/** True for the directory that a package manager can leave behind when it removes a package. */
function isLeftover(directory: string): boolean {
  return listDirectory(directory)?.every((name) => name === 'node_modules' || name === '.DS_Store') === true;
}

/** The package that `name` means in a file: its own, or one that is installed. */
export function findPackage(name: string, fromFile: string, observe: Observe, dataOnly = false): Package | undefined {
  return findOwnPackage(name, fromFile, observe) ?? findInstalledPackage(name, fromFile, observe, dataOnly);
}

export function findInstalledPackage(
  name: string,
  fromFile: string,
  observe: Observe,
  dataOnly = false,
): Package | undefined {
  const stores = [...ancestorsOf(dirname(fromFile))].map((directory) => join(directory, 'node_modules'));
  const candidates = [...stores, ...globalPaths()].map((store) => join(store, name));
  for (const directory of [...findInPlugAndPlay(name, fromFile, dataOnly), ...candidates]) {
    observe(directory);
    if (!isDirectory(directory)) continue;
    const manifest = readManifest(directory, observe);
    if (manifest || !isLeftover(directory)) return { directory, manifest: manifest ?? {} };
    observe(join(directory, sep));
  }
  return undefined;
}

export type ImportKind = 'import' | 'require';

export const nodeFlags = (): string => `${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS ?? ''}`;

function conditionsFor(kind: ImportKind): string[] {
  const flags = nodeFlags();
  const custom = [...flags.matchAll(/(?:^|\s)(?:--conditions|-C)[= ]"?([^\s"]+)/g)].map((match) => match[1] as string);
  const runtimes = ['node', 'bun', 'deno'].filter((name) => process.versions[name]);
  const moduleSync = process.features.require_module === false ? [] : ['module-sync'];
  const addons = /(^|\s)--no-addons(\s|$)/.test(flags) ? [] : ['node-addons'];
  return [kind, 'default', ...moduleSync, ...addons, ...runtimes, ...custom];
}

/** The library stops at nested conditions of which none holds, where Node goes on to the next. So those are left out. */
function withoutDeadEnds(map: unknown, conditions: string[]): unknown {
  if (!isObject(map)) return map;
  const kept = Object.entries(map).flatMap(([key, value]) => {
    const target = withoutDeadEnds(value, conditions);
    return /^[.#]/.test(key) || (conditions.includes(key) && target !== undefined) ? [[key, target]] : [];
  });
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** What a manifest's `exports` has for a subpath, or its `imports` for a `#name`. */
function targetOf({ manifest }: Package, key: string, kind: ImportKind): string | undefined {
  const { resolveExports, resolveImports } = require('resolve-pkg-maps') as typeof import('resolve-pkg-maps');
  const conditions = conditionsFor(kind);
  const isImport = key.startsWith('#');
  const map = withoutDeadEnds(isImport ? manifest.imports : manifest.exports, conditions) as PathConditionsMap;
  return attempt(() =>
    isImport ? resolveImports(map, key, conditions) : resolveExports(map, key.slice(2), conditions),
  )?.[0];
}

/** The subpath is `.` or starts with `./`, as the keys of `exports` do. */
export function splitSpecifier(written: string): { name: string; subpath: string } {
  // On Windows, `require` takes either separator.
  const specifier = written.replaceAll(sep, '/');
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  return { name, subpath: `.${specifier.slice(name.length)}` };
}

/** The path of a package's entry point or subpath, which may lack its extension. */
export function entryOf(found: Package, subpath: string, kind: ImportKind): string | undefined {
  const { directory, manifest } = found;
  if (manifest.exports !== undefined && manifest.exports !== null) {
    const target = targetOf(found, subpath, kind);
    return target && join(directory, target);
  }
  const main = typeof manifest.main === 'string' && manifest.main ? manifest.main : 'index';
  return join(directory, subpath === '.' ? main : subpath);
}

export function resolvePackage(
  specifier: string,
  fromFile: string,
  kind: ImportKind,
  observe: Observe,
  dataOnly = false,
): string | undefined {
  if (isBuiltin(specifier)) return specifier.replace(/^(node:)?/, 'node:');
  if (specifier.startsWith('#')) {
    const scope = findScope(fromFile, observe);
    const target = scope && targetOf(scope, specifier, kind);
    if (!target || target.startsWith('#')) return undefined;
    return target.startsWith('./')
      ? join(scope.directory, target)
      : resolvePackage(target, fromFile, kind, observe, dataOnly);
  }
  const { name, subpath } = splitSpecifier(specifier);
  const found = findPackage(name, fromFile, observe, dataOnly);
  return found && entryOf(found, subpath, kind);
}
