import { dirname, parse, resolve } from 'node:path';
import { isContainer } from '@proloader/common/values';
import { chooseLoader } from './loaders/choose.ts';
import { merge } from './merge.ts';
import { readContent } from './read.ts';
import type { Steps } from './steps.ts';
import type { Config, CosmiconfigResult, Options } from './types.ts';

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
