// Loads a config file with its imports, and finds the first in a directory.
import { readFileSync, statSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import { isContainer } from '@proloader/common/values';
import { type ProloadError, readText } from '@proloader/core';
import { chooseLoader } from './loaders.ts';
import type { Steps } from './steps.ts';
import type { Config, CosmiconfigResult, Options } from './types.ts';

function isPipeOrDirectory(filepath: string): boolean {
  const stats = statSync(filepath);
  return stats.isFIFO() || stats.isDirectory();
}

/** Reads with core's encodings and size limit. */
function readContent(filepath: string): string {
  try {
    return readText(filepath).text;
  } catch (error) {
    if ((error as ProloadError).code === 'ERR_PROLOAD_LIMIT' && !isPipeOrDirectory(filepath)) throw error;
    // A pipe, or a file with a Latin-1 comment, loads under cosmiconfig. Anything else fails here with Node's own
    // error, whose `code` callers test.
    return readFileSync(filepath, 'utf8');
  }
}

// Through these keys, a config could change what every object inherits.
const SKIPPED_KEYS = ['__proto__', 'constructor'];

const isMergeable = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Object]';

function combine(base: Config, over: Config, joinArrays: boolean): Config {
  if (joinArrays && Array.isArray(base) && Array.isArray(over)) return [...base, ...over];
  return isMergeable(base) && isMergeable(over) ? merge(base, over, joinArrays) : over;
}

/** Merges `over` into a copy of `base`. An imported module is shared, so neither is changed. */
function merge(base: Config, over: Config, joinArrays: boolean): Config {
  const merged = Object.setPrototypeOf({ ...base }, Object.getPrototypeOf(base));
  for (const [key, value] of Object.entries(over ?? {})) {
    if (SKIPPED_KEYS.includes(key)) continue;
    merged[key] = Object.hasOwn(merged, key) ? combine(merged[key], value, joinArrays) : value;
  }
  return merged;
}

export interface FileOptions
  extends Pick<Options, 'loaders' | 'mergeImportArrays' | 'ignoreEmptySearchPlaces' | 'transform'> {
  packageProp: string | string[];
  /** True for the meta config, which many tools share, each under its `packageProp`. */
  isShared?: boolean;
}

/** As in cosmiconfig, inherited keys count, and a key with dots in its name takes precedence over that path. */
function propertyAt(data: Config, path: string | string[]): Config {
  if (typeof path === 'string' && Object.hasOwn(data ?? {}, path)) return data[path];
  return (typeof path === 'string' ? path.split('.') : path).reduce((value, key) => value?.[key], data);
}

function* parseFile(filepath: string, { loaders, packageProp }: FileOptions): Steps<Config> {
  const content = readContent(filepath);
  if (content.trim() === '') return undefined;
  const loader = chooseLoader(loaders, filepath);
  try {
    const data = yield loader(filepath, content);
    return parse(filepath).name === 'package' ? (propertyAt(data, packageProp) ?? null) : data;
  } catch (error) {
    if (Object(error) === error) Reflect.set(error as object, 'filepath', filepath);
    throw error;
  }
}

/** `chain` holds the files being imported, and ends with the one that names `entry`. */
function resolveImport(entry: unknown, chain: string[]): string {
  const importer = chain.at(-1) as string;
  if (typeof entry !== 'string') {
    const found = entry === null ? 'null' : `a value of type ${typeof entry}`;
    throw new Error(`The $import of ${importer} holds ${found}.\nWrite its paths as a string or an array of strings.`);
  }
  const filepath = resolve(dirname(importer), entry);
  if (!chain.includes(filepath)) return filepath;
  const cycle = [...chain.slice(chain.indexOf(filepath)), filepath].join(' -> ');
  // As with a missing loader, the label stands in for a code.
  const label = filepath === importer ? 'Self-import detected' : 'Circular import detected';
  throw new Error(`${label}: ${cycle}.\nRemove this entry from the $import of ${importer}.`);
}

function* withImports(data: Config, options: FileOptions, chain: string[]): Steps<Config> {
  if (!isContainer(data) || !('$import' in data)) return data;
  const { $import, ...own } = data;
  let base = {};
  for (const entry of Array.isArray($import) ? $import : [$import]) {
    const imported = yield* loadFile(resolveImport(entry, chain), options, chain);
    base = merge(base, imported?.config, options.mergeImportArrays);
  }
  return merge(base, own, options.mergeImportArrays);
}

/** Loads one file, with those that it imports. */
export function* loadFile(filepath: string, options: FileOptions, importers: string[] = []): Steps<CosmiconfigResult> {
  const data = yield* withImports(yield* parseFile(filepath, options), options, [...importers, filepath]);
  if (data === null) return null;
  const config = options.isShared && data !== undefined ? propertyAt(data, options.packageProp) : data;
  return config === undefined ? { filepath, config, isEmpty: true } : { config, filepath };
}

// As in cosmiconfig, these pass over a place even where they come from its import, its code or the transform.
const UNREADABLE = ['ENOENT', 'EISDIR', 'ENOTDIR', 'EACCES'];

const statOf = (path: string) => statSync(path, { throwIfNoEntry: false });

/** Transforms the first config among `places`. Undefined where the directory has none. */
export function* searchDirectory(
  directory: string,
  places: string[],
  options: FileOptions,
): Steps<{ result: CosmiconfigResult } | undefined> {
  if (!statOf(directory)?.isDirectory()) return undefined;
  for (const place of places) {
    const filepath = join(directory, place);
    try {
      // Most places do not exist, and an error for each would cost more than the rest of the search.
      if (!statOf(filepath)?.isFile()) continue;
      const found = yield* loadFile(filepath, options);
      if (found && !(found.isEmpty && options.ignoreEmptySearchPlaces))
        return { result: yield options.transform(found) };
    } catch (error) {
      if (!UNREADABLE.includes((error as NodeJS.ErrnoException | undefined)?.code ?? '')) throw error;
    }
  }
  return undefined;
}
