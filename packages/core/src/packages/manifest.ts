import { Module } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { isFile, isFolder } from '../files/disk.ts';
import { readText } from '../files/text.ts';
import { parseStrictJson } from '../parse/json.ts';
import { MANIFEST } from '../parse/package-key.ts';
import { ancestorsOf } from '../support/paths.ts';

export type Observe = (path: string) => void;

export interface Package {
  directory: string;
  manifest: Record<string, unknown>;
}

interface PlugAndPlay {
  resolveToUnqualified(name: string, fromFile: string): string | null;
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

function findInPlugAndPlay(name: string, fromFile: string): string[] {
  const { findPnpApi } = Module as unknown as { findPnpApi?(fromFile: string): PlugAndPlay | null };
  try {
    const directory = findPnpApi?.(fromFile)?.resolveToUnqualified(name, fromFile);
    return directory ? [directory] : [];
  } catch {
    // Yarn throws for a package that is not a dependency.
    return [];
  }
}

function findOwnPackage(name: string, fromFile: string, observe: Observe): Package | undefined {
  try {
    const scope = findScope(fromFile, observe);
    return scope?.manifest.name === name && scope.manifest.exports ? scope : undefined;
  } catch {
    // A broken manifest nearby must not hide an installed package.
    return undefined;
  }
}

/** The package that `name` means in a file: its own, or one that is installed. */
export function findPackage(name: string, fromFile: string, observe: Observe): Package | undefined {
  const own = findOwnPackage(name, fromFile, observe);
  if (own) return own;
  const { globalPaths = [] } = Module as unknown as { globalPaths?: string[] };
  const stores = [...ancestorsOf(dirname(fromFile))].map((directory) => join(directory, 'node_modules'));
  const candidates = [...stores, ...globalPaths].map((store) => join(store, name));
  for (const directory of [...findInPlugAndPlay(name, fromFile), ...candidates]) {
    observe(directory);
    if (isFolder(directory)) return { directory, manifest: readManifest(directory, observe) ?? {} };
  }
  return undefined;
}
