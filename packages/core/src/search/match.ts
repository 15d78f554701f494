import { join, sep } from 'node:path';
import { isFile, isFolder, listFolder } from '../files/disk.ts';
import type { Request } from '../options/request.ts';
import { hasPackageKey, MANIFEST } from '../parse/package-key.ts';

/** Undefined for a folder that cannot be listed. Its files can often still be reached by name. */
type Listing = string[] | undefined;

// A name with a slash, as a scoped namespace gives, is in no listing.
const mayHold = (names: Listing, name: string): boolean => !names || names.includes(name) || name.includes('/');

export function firstFile(directory: string, names: Listing, wanted: readonly string[]): string | undefined {
  const name = wanted.find((candidate) => mayHold(names, candidate) && isFile(join(directory, candidate)));
  return name && join(directory, name);
}

/** The config that has one of the usual names, in a folder or its config subfolders. */
export function matchFileNames(directory: string, names: Listing, request: Request): string | undefined {
  let found = firstFile(directory, names, request.fileNames);
  for (const name of request.directories) {
    if (found || !mayHold(names, name)) continue;
    const subfolder = join(directory, name);
    if (isFolder(subfolder)) found = firstFile(subfolder, listFolder(subfolder), request.fileNames);
  }
  return found;
}

export function matchManifest(directory: string, names: Listing, request: Request): string | undefined {
  const manifest = request.packageKey && firstFile(directory, names, [MANIFEST]);
  return manifest && hasPackageKey(manifest, request) ? manifest : undefined;
}

export function matchUsualNames(directory: string, names: Listing, request: Request): string | undefined {
  return matchFileNames(directory, names, request) ?? matchManifest(directory, names, request);
}

export function matchFolder(directory: string, names: Listing, request: Request): string | undefined {
  const { accept } = request;
  const accepted =
    accept && names?.find((name) => accept(name, { directory }) === true && isFile(join(directory, name)));
  if (accepted) return join(directory, accepted);
  return request.acceptOnly ? undefined : matchUsualNames(directory, names, request);
}

/** Reports every place in a folder where a config could appear. */
export function observeFolder(directory: string, request: Request): void {
  const { observe } = request;
  if (!observe) return;
  if (request.accept) observe(join(directory, sep));
  for (const subfolder of ['', ...request.directories]) {
    for (const name of request.fileNames) observe(join(directory, subfolder, name));
  }
  if (request.packageKey) observe(join(directory, MANIFEST));
}
