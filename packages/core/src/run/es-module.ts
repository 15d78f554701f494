import { pathToFileURL } from 'node:url';
import { fault } from '../errors/error.ts';
import { isInstalled } from '../support/paths.ts';
import { importModule, importModuleSync, type Namespace, uniqueToken } from './runtime.ts';

interface Version {
  /** Undefined after a failure, which Node would repeat for the same URL. */
  text: string | undefined;
  url: string;
  imported?: Promise<Namespace>;
  isImporting?: boolean;
  required?: Namespace;
}

// Node never frees an ES module, so a file gets a new URL only when its text has changed.
const versions = new Map<string, Version>();

function newVersion(text: string, filePath: string): Version {
  const { href } = pathToFileURL(filePath);
  const isHostInstance = isInstalled(filePath) && !versions.has(filePath);
  // Bun ignores the query of a file URL, but not that of a path.
  const url = isHostInstance ? href : `${process.versions.bun ? filePath : href}?proloader=${uniqueToken()}`;
  const version = { text, url };
  versions.set(filePath, version);
  return version;
}

function currentVersion(text: string, filePath: string): Version {
  const known = versions.get(filePath);
  return known?.text === text ? known : newVersion(text, filePath);
}

export function importFresh(text: string, filePath: string): Promise<Namespace> | Namespace {
  const version = currentVersion(text, filePath);
  if (version.required) return version.required;
  if (!version.imported) {
    version.isImporting = true;
    version.imported = importModule(version.url);
    version.imported.then(
      () => Object.assign(version, { isImporting: false }),
      () => Object.assign(version, { text: undefined }),
    );
  }
  return version.imported;
}

export function requireFresh(text: string, filePath: string): Namespace {
  let version = currentVersion(text, filePath);
  // Node refuses to require a module while it imports it.
  if (version.isImporting) version = newVersion(text, filePath);
  try {
    version.required ??= importModuleSync(version.url, filePath);
    return version.required;
  } catch (cause) {
    if (!version.imported) version.text = undefined;
    if ((cause as NodeJS.ErrnoException | undefined)?.code !== 'ERR_REQUIRE_ASYNC_MODULE') throw cause;
    const message = `Cannot load ${filePath} synchronously: it, or a module that it imports, uses top-level await.\nRemove the await, or load it with load or import instead of loadSync or require.`;
    throw fault('ASYNC', message, { filePath, cause });
  }
}
