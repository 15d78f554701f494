// Finds the file that a specifier names under Node's rules. Node's own resolvers answer from caches that outlive
// renames, and do not say where they looked.
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { attempt, remembered } from '@proloader/common/calls';
import { isInstalled, isPathSpecifier } from '@proloader/common/paths';
import { isNode, requireHooks, resolveFrom, runModuleSource } from '../../base/node-internals.ts';
import { isDirectory, isFile, realPathOf } from '../../read/disk.ts';
import {
  entryOf,
  findInstalledPackage,
  findOwnPackage,
  type ImportKind,
  nodeFlags,
  type Observe,
  readManifest,
  resolvePackage,
  splitSpecifier,
} from '../../read/packages.ts';

/** By source and directory. Node never frees an ES module, so each runs once. */
const helpers = new Map<string, Record<string, unknown>>();

/** Runs a small ES module beside a file. Only that way does a sync call reach Node's `import`. */
export function runBeside(source: string, fromFile: string): Record<string, unknown> {
  return remembered(helpers, `${source} ${dirname(fromFile)}`, () => runModuleSource(source, fromFile));
}

/** As `import.meta.resolve`. It asks the runtime's own `import`, so that the host's hooks have their say. */
export function resolveByRuntime(specifier: string, fromFile: string): string {
  if (isBuiltin(specifier)) return specifier.replace(/^(node:)?/, 'node:');
  if (!isNode()) return pathToFileURL(resolveFrom(fromFile, specifier)).href;
  const { resolve } = runBeside('export const resolve = (name) => import.meta.resolve(name);', fromFile);
  return (resolve as (name: string) => string)(specifier);
}

interface Lookup {
  specifier: string;
  fromFile: string;
  kind: ImportKind;
  /** The `module.paths` of the CommonJS that requires it. */
  paths?: string[] | undefined;
}

interface Found {
  /** A real path. Undefined where there is no such file. */
  filePath: string | undefined;
  /** True where the specifier leads into a package, also a linked one. */
  isPackage: boolean;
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

function firstFile(candidates: (string | undefined)[], observe: Observe): string | undefined {
  const found = candidates.find((candidate) => {
    if (!candidate || !isAbsolute(candidate)) return false;
    observe(candidate);
    return isFile(candidate);
  });
  return found && (/(^|\s)--preserve-symlinks(\s|$)/.test(nodeFlags()) ? found : realPathOf(found));
}

/** Node may know more, through `module.paths` or a hook such as that of tsx. */
function askRuntime({ specifier, fromFile, kind, paths }: Lookup): string | undefined {
  return attempt(() =>
    kind === 'require' ? resolveFrom(fromFile, specifier, paths) : fileURLToPath(resolveByRuntime(specifier, fromFile)),
  );
}

function findAtPath(lookup: Lookup, observe: Observe): Found {
  const { specifier, fromFile, kind } = lookup;
  const isUrl = kind === 'import' && !/^\w:/.test(specifier);
  const path = isUrl
    ? fileURLToPath(new URL(specifier, pathToFileURL(fromFile)))
    : resolve(dirname(fromFile), specifier);
  const candidates = kind === 'import' ? [path] : requireCandidates(path, specifier, observe);
  const filePath = firstFile(candidates, observe) ?? firstFile([askRuntime(lookup)], observe);
  return { filePath, isPackage: isInstalled(path) };
}

function findByName(lookup: Lookup, observe: Observe): Found {
  const { specifier, fromFile, kind } = lookup;
  if (/^\w+:/.test(specifier)) return { filePath: undefined, isPackage: true };
  const { name, subpath } = splitSpecifier(specifier);
  if (specifier.startsWith('#') || findOwnPackage(name, fromFile, observe)) {
    const path = resolvePackage(specifier, fromFile, kind, observe);
    const isPackage = isInstalled(path ?? '');
    return {
      filePath: firstFile(isPackage && path ? requireCandidates(path, name, observe) : [path], observe),
      isPackage,
    };
  }
  const found = findInstalledPackage(name, fromFile, observe);
  const entry = found && entryOf(found, subpath, kind);
  if (kind === 'require') {
    // A watcher must hear of a missing file too.
    return { filePath: firstFile([askRuntime(lookup) ?? entry], observe), isPackage: found !== undefined };
  }
  // Of all that is imported by name, only `main` gets an extension.
  const isMain = found && subpath === '.' && !found.manifest.exports;
  const candidates = isMain ? requireCandidates(found.directory, './', observe) : [entry];
  return { filePath: firstFile(candidates, observe), isPackage: true };
}

export function resolveAsNode(lookup: Lookup, observe: Observe): Found {
  const find = isPathSpecifier(lookup.specifier) ? findAtPath : findByName;
  // Node meets the same fault, such as a broken package.json, and reports it in its own words.
  return attempt(() => find(lookup, observe)) ?? { filePath: undefined, isPackage: true };
}
