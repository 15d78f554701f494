// Node has no public way to resolve under `import` conditions from another file, and caches what it finds.
import { isBuiltin } from 'node:module';
import { join, sep } from 'node:path';
import { lookUpTarget } from './export-map.ts';
import { findPackage, findScope, type Observe, type Package } from './manifest.ts';

export type ImportKind = 'import' | 'require';

export const nodeFlags = (): string => `${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS ?? ''}`;

function conditionsFor(kind: ImportKind): Set<string> {
  const flags = nodeFlags();
  const custom = [...flags.matchAll(/(?:^|\s)(?:--conditions|-C)[= ]"?([^\s"]+)/g)].map((match) => match[1] as string);
  const runtimes = ['node', 'bun', 'deno'].filter((name) => process.versions[name]);
  const moduleSync = process.features.require_module === false ? [] : ['module-sync'];
  const addons = /(^|\s)--no-addons(\s|$)/.test(flags) ? [] : ['node-addons'];
  return new Set([kind, 'default', ...moduleSync, ...addons, ...runtimes, ...custom]);
}

/** The subpath is `.` or starts with `./`, as the keys of `exports` do. */
export function splitSpecifier(written: string): { name: string; subpath: string } {
  // On Windows, `require` takes either separator.
  const specifier = written.replaceAll(sep, '/');
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  return { name, subpath: `.${specifier.slice(name.length)}` };
}

/** The path of a package's entry point or subpath, which may lack its extension. */
export function entryOf({ directory, manifest }: Package, subpath: string, kind: ImportKind): string | undefined {
  if (manifest.exports !== undefined && manifest.exports !== null) {
    const target = lookUpTarget(manifest.exports, subpath, conditionsFor(kind));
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
    const target = scope && lookUpTarget(scope.manifest.imports, specifier, conditionsFor(kind));
    if (!target || target.startsWith('#')) return undefined;
    return target.startsWith('./')
      ? join(scope.directory, target)
      : resolvePackage(target, fromFile, kind, observe, dataOnly);
  }
  const { name, subpath } = splitSpecifier(specifier);
  const found = findPackage(name, fromFile, observe, dataOnly);
  return found && entryOf(found, subpath, kind);
}
