import { join, sep } from 'node:path';
import { isFile, isFolder, listFolder } from '../files/disk.ts';
import { hasPackageKey, MANIFEST, type ManifestSettings } from '../parse/package-key.ts';
import type { ResolveOptions } from '../types/options.ts';

export interface MatchSettings extends ManifestSettings, Pick<ResolveOptions, 'accept' | 'acceptOnly' | 'observe'> {
  /** Each stem with each extension, in the order of search. */
  fileNames: readonly string[];
  /** The subdirectories that are searched too. */
  directories: readonly string[];
}

export interface Listing {
  directory: string;
  /** Undefined for a directory that cannot be listed. Its files can often still be reached by name. */
  names: string[] | undefined;
  /** False where the disk need not be asked. The disk decides whether another letter case counts. */
  mayHold(name: string): boolean;
}

// A name with a slash, as a scoped namespace gives, is in no listing, and macOS may list an accent in another form.
const UNLISTED = /[/\u0080-\uffff]/;

export function toListing(directory: string, names: string[] | undefined): Listing {
  const known = names && new Set(names.map((name) => name.toLowerCase()));
  return { directory, names, mayHold: (name) => !known || known.has(name.toLowerCase()) || UNLISTED.test(name) };
}

export function* filesIn({ directory, mayHold }: Listing, wanted: readonly string[]): Generator<string> {
  for (const name of wanted) if (mayHold(name) && isFile(join(directory, name))) yield join(directory, name);
}

/** The configs that have one of the usual names, in a directory or its config subdirectories, the winner first. */
export function* matchFileNames(listing: Listing, { fileNames, directories }: MatchSettings): Generator<string> {
  yield* filesIn(listing, fileNames);
  for (const name of directories.filter(listing.mayHold)) {
    const directory = join(listing.directory, name);
    if (isFolder(directory)) yield* filesIn(toListing(directory, listFolder(directory)), fileNames);
  }
}

export function matchManifest(listing: Listing, settings: MatchSettings): string | undefined {
  const [manifest] = filesIn(listing, settings.packageKey ? [MANIFEST] : []);
  return manifest && hasPackageKey(manifest, settings) ? manifest : undefined;
}

export function* matchUsualNames(listing: Listing, settings: MatchSettings): Generator<string> {
  yield* matchFileNames(listing, settings);
  const manifest = matchManifest(listing, settings);
  if (manifest) yield manifest;
}

/** Every config of a directory, the winner first. The disk is asked only as far as the caller reads. */
export function* matchDirectory(listing: Listing, settings: MatchSettings): Generator<string> {
  const { accept } = settings;
  const { directory, names = [] } = listing;
  for (const name of accept ? names : []) {
    if (accept?.(name, { directory }) === true && isFile(join(directory, name))) yield join(directory, name);
  }
  if (!settings.acceptOnly) yield* matchUsualNames(listing, settings);
}

/** Reports every place in a directory where a config could appear. */
export function observeDirectory(directory: string, settings: MatchSettings): void {
  const { observe } = settings;
  if (!observe) return;
  if (settings.accept) observe(join(directory, sep));
  for (const subdirectory of ['', ...settings.directories]) {
    for (const name of settings.fileNames) observe(join(directory, subdirectory, name));
  }
  if (settings.packageKey) observe(join(directory, MANIFEST));
}
