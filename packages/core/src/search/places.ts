// The places in one directory where a config can be.
import { extname, join, sep } from 'node:path';
import { holdsPackageKey } from '@proloader/common/paths';
import { readPackageKey } from '../read/data.ts';
import { isDirectory, isFile, listDirectory } from '../read/disk.ts';
import { refuseOutside } from '../read/trust.ts';
import type { Listing, Request, Takes } from '../types/load.ts';

// Dots and an empty name are in no listing, and macOS may list an accent in another form.
const MAY_BE_UNLISTED = /^\.{0,2}$|[\u0080-\uffff]/;

export const takesFirst: Takes = () => true;

export function toListing(directory: string, names: string[] | undefined): Listing {
  return { directory, names, lowerCaseNames: names && new Set(names.map((name) => name.toLowerCase())) };
}

export const list = (directory: string): Listing => toListing(directory, listDirectory(directory));

/** False where the disk need not be asked. The disk decides whether another letter case counts. */
export function mayHold({ lowerCaseNames }: Listing, path: string): boolean {
  const name = path.includes('/') ? path.slice(0, path.indexOf('/')) : path;
  return !lowerCaseNames || lowerCaseNames.has(name.toLowerCase()) || MAY_BE_UNLISTED.test(name);
}

function findAmong(paths: readonly string[], listing: Listing, takes: Takes): string | undefined {
  for (const path of paths) {
    const filePath = mayHold(listing, path) && join(listing.directory, path);
    if (filePath && isFile(filePath) && takes(filePath)) return filePath;
  }
  return undefined;
}

/** For a directory that may be missing. Without a listing, the disk would be asked about every name. */
export function findUnder(directory: string, names: string[], takes: Takes): string | undefined {
  return isDirectory(directory) ? findAmong(names, list(directory), takes) : undefined;
}

/** One of these names, in a directory or in its config subdirectories. */
export function findByName(names: string[], listing: Listing, request: Request, takes: Takes): string | undefined {
  let filePath = findAmong(names, listing, takes);
  for (const name of request.directories) {
    if (!filePath && mayHold(listing, name)) filePath = findUnder(join(listing.directory, name), names, takes);
  }
  return filePath;
}

/** False for a `package.json` without the tool's key. */
export function holdsConfig(filePath: string, request: Request): boolean {
  if (!holdsPackageKey(filePath, request)) return true;
  refuseOutside(filePath, request, filePath === request.filePath);
  return readPackageKey(filePath, request).data !== undefined;
}

export function findUsual(listing: Listing, request: Request, takes: Takes): string | undefined {
  return (
    findByName(request.fileNames, listing, request, takes) ??
    findAmong(request.exactPlaces, listing, (filePath) => holdsConfig(filePath, request) && takes(filePath))
  );
}

/** Asks `accept` first. */
export function findInDirectory(listing: Listing, request: Request, takes: Takes): string | undefined {
  const { directory, names = [] } = listing;
  for (const name of request.accept ? names : []) {
    const filePath = request.accept?.(name, { directory }) === true && join(directory, name);
    if (filePath && isFile(filePath) && takes(filePath)) return filePath;
  }
  return request.acceptOnly ? undefined : findUsual(listing, request, takes);
}

/** The file at `target`, with the first extension that it lacks filled in. */
export function findWithExtension(
  target: string,
  { extensions, observe }: Pick<Request, 'extensions' | 'observe'>,
): string | undefined {
  const extended = extensions.map((extension) => target + extension);
  return (extname(target) ? [target, ...extended] : [...extended, target]).find((candidate) => {
    observe?.(candidate);
    return isFile(candidate);
  });
}

/** Reports every place in a directory where a config could appear. */
export function observePlaces(directory: string, request: Request): void {
  const { observe } = request;
  if (!observe) return;
  if (request.accept) observe(join(directory, sep));
  for (const subdirectory of ['', ...request.directories]) {
    for (const name of request.fileNames) observe(join(directory, subdirectory, name));
  }
  for (const place of request.exactPlaces) observe(join(directory, place));
}
