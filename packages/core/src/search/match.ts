import { extname, join, sep } from 'node:path';
import { holdsPackageKey } from '@proloader/common/package-key';
import { isDirectory, isFile, listDirectory } from '../files/disk.ts';
import { hasPackageKey, type ManifestSettings } from '../parse/package-key.ts';
import type { ResolveOptions } from '../types/options.ts';

export interface MatchSettings
  extends ManifestSettings,
    Pick<ResolveOptions, 'accept' | 'acceptOnly' | 'observe' | 'searchPlaces'> {
  /** Each stem with each extension, in the order of search. */
  fileNames: readonly string[];
  /** The subdirectories that are searched too. */
  directories: readonly string[];
  /** Relative paths that are tried after those: `searchPlaces`, else `package.json`. */
  exactPlaces: readonly string[];
}

export interface Listing {
  directory: string;
  /** Undefined for a directory that cannot be listed. Its files can often still be reached by name. */
  names: string[] | undefined;
  /** False where the disk need not be asked. The disk decides whether another letter case counts. */
  mayHold(path: string): boolean;
}

// macOS may list an accent in another form.
const NOT_ASCII = /[\u0080-\uffff]/;

export function toListing(directory: string, names: string[] | undefined): Listing {
  const known = names && new Set(names.map((name) => name.toLowerCase()));
  const mayHold = (path: string): boolean => {
    const [name = ''] = path.split('/', 1);
    return !known || known.has(name.toLowerCase()) || NOT_ASCII.test(name) || ['', '.', '..'].includes(name);
  };
  return { directory, names, mayHold };
}

export function* filesIn({ directory, mayHold }: Listing, wanted: readonly string[]): Generator<string> {
  for (const name of wanted) if (mayHold(name) && isFile(join(directory, name))) yield join(directory, name);
}

/** The file at `target`, with the first extension that it lacks filled in. */
export function findWithExtension(
  target: string,
  { extensions, observe }: { extensions: readonly string[] } & Pick<ResolveOptions, 'observe'>,
): string | undefined {
  const extended = extensions.map((extension) => target + extension);
  return (extname(target) ? [target, ...extended] : [...extended, target]).find((candidate) => {
    observe?.(candidate);
    return isFile(candidate);
  });
}

/** The configs that have one of the usual names, in a directory or its config subdirectories, the winner first. */
export function* matchFileNames(listing: Listing, { fileNames, directories }: MatchSettings): Generator<string> {
  yield* filesIn(listing, fileNames);
  for (const name of directories.filter(listing.mayHold)) {
    const directory = join(listing.directory, name);
    if (isDirectory(directory)) yield* filesIn(toListing(directory, listDirectory(directory)), fileNames);
  }
}

/** False for a `package.json` without the tool's key. */
export function holdsConfig(filePath: string, settings: MatchSettings): boolean {
  return !holdsPackageKey(filePath, settings) || hasPackageKey(filePath, settings);
}

export function* matchUsualNames(listing: Listing, settings: MatchSettings): Generator<string, undefined> {
  yield* matchFileNames(listing, settings);
  for (const filePath of filesIn(listing, settings.exactPlaces)) if (holdsConfig(filePath, settings)) yield filePath;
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
  for (const place of settings.exactPlaces) observe(join(directory, place));
}
