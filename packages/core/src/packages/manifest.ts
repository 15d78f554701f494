import { basename, dirname, join, sep } from 'node:path';
import { ancestorsOf, MANIFEST } from '@proloader/common/paths';
import { isDirectory, isFile, listDirectory } from '../files/disk.ts';
import { readText } from '../files/text.ts';
import { parseStrictJson } from '../parse/json.ts';
import { findPnpApi, globalPaths } from '../support/node-internals.ts';

export type Observe = (path: string) => void;

export interface Package {
  directory: string;
  manifest: Record<string, unknown>;
}

export function readManifest(directory: string, observe: Observe): Package['manifest'] | undefined {
  const filePath = join(directory, MANIFEST);
  observe(filePath);
  return isFile(filePath) ? Object(parseStrictJson(readText(filePath).text, filePath)) : undefined;
}

/** The package that a file belongs to. */
export function findScope(filePath: string, observe: Observe): Package | undefined {
  for (const directory of ancestorsOf(dirname(filePath))) {
    if (basename(directory) === 'node_modules') break;
    const manifest = readManifest(directory, observe);
    if (manifest) return { directory, manifest };
  }
  return undefined;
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
