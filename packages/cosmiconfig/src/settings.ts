// An explorer's settings: the defaults, the tool's options, and the user's meta config.
import { type FileOptions, searchDirectory } from './files.ts';
import { chooseLoader, loadJson, loadYaml } from './loaders.ts';
import { runSync } from './steps.ts';
import type { CommonOptions, Loaders, Options } from './types.ts';

const DATA = ['.json', '.yaml', '.yml'];
const CODE_SYNC = ['.js', '.ts', '.cjs'];
const CODE = [...CODE_SYNC, '.mjs'];

const named = (stem: string, extensions: string[]): string[] => extensions.map((extension) => stem + extension);

function toolPlaces(moduleName: string, code: string[]): string[] {
  const rc = named(`${moduleName}rc`, ['', ...DATA, ...code]);
  return ['package.json', ...named('.', rc), ...named('.config/', rc), ...named(`${moduleName}.config`, code)];
}

export function getDefaultSearchPlaces(moduleName: string): string[] {
  return toolPlaces(moduleName, CODE);
}

export function getDefaultSearchPlacesSync(moduleName: string): string[] {
  return toolPlaces(moduleName, CODE_SYNC);
}

/** The files that a `'global'` search tries in the user's config directory for the tool. */
export const globalConfigSearchPlaces: string[] = named('config', ['', ...DATA, ...CODE]);
export const globalConfigSearchPlacesSync: string[] = named('config', ['', ...DATA, ...CODE_SYNC]);

const metaPlaces: string[] = ['package.json', 'package.yaml', ...named('.config/config', [...DATA, ...CODE])];

interface MetaConfig {
  filepath: string;
  /** What the user has set for every tool, under the key `cosmiconfig`. */
  options: Partial<CommonOptions>;
}

const TOOL_ONLY_OPTIONS = ['loaders', 'searchStrategy'];

/** Finds the file in the working directory that all tools share. */
function findMetaConfig(): MetaConfig | undefined {
  const search = searchDirectory(process.cwd(), metaPlaces, {
    // Whatever its README says, cosmiconfig 9 takes no options from a file of code, so none has to run yet.
    loaders: { '.json': loadJson, '.yaml': loadYaml, '.yml': loadYaml, default: () => undefined },
    packageProp: 'cosmiconfig',
    isShared: true,
    mergeImportArrays: true,
    ignoreEmptySearchPlaces: false,
    transform: (result) => result,
  });
  const found = runSync(search)?.result;
  if (!found) return undefined;

  const refused = TOOL_ONLY_OPTIONS.find((name) => found.config?.[name]);
  if (refused) {
    throw new Error(`Cannot use ${found.filepath}: only a tool can set "${refused}".\nRemove cosmiconfig.${refused}.`);
  }
  const places: unknown = found.config?.searchPlaces ?? [];
  if (!Array.isArray(places) || places.some((place) => typeof place !== 'string')) {
    const fix = 'Write it as in [".config/{name}.yml"].';
    throw new Error(`Cannot use ${found.filepath}: cosmiconfig.searchPlaces is not an array of strings.\n${fix}`);
  }
  return { filepath: found.filepath, options: found.config ?? {} };
}

/** What differs between the async and the sync API. */
interface Defaults {
  searchPlaces: string[];
  globalPlaces: string[];
  loaders: Loaders;
}

export interface Settings extends FileOptions, Pick<CommonOptions, 'searchStrategy' | 'stopDir' | 'cache'> {
  moduleName: string;
  searchPlaces: string[];
  globalPlaces: string[];
  metaConfigPath: string | undefined;
}

function checkStrategy({ searchStrategy, stopDir }: Partial<Options>): void {
  if (!['none', 'project', 'global'].includes(searchStrategy ?? 'none')) {
    throw new Error(`There is no searchStrategy "${searchStrategy}".\nUse "none", "project" or "global".`);
  }
  if (stopDir && (searchStrategy ?? 'global') !== 'global') {
    throw new Error(`stopDir has no meaning with searchStrategy "${searchStrategy}".\nRemove it, or use "global".`);
  }
}

function placesOf(moduleName: string, toolPlaces: string[], user: Partial<CommonOptions> = {}): string[] {
  const { searchPlaces, mergeSearchPlaces = true } = user;
  const userPlaces = searchPlaces?.map((place) => place.replace('{name}', () => moduleName));
  return mergeSearchPlaces ? [...(userPlaces ?? []), ...toolPlaces] : (userPlaces ?? toolPlaces);
}

/** The user's meta config takes precedence over the tool's options, and those over the defaults. */
export function resolveSettings(moduleName: string, options: Partial<Options>, defaults: Defaults): Settings {
  checkStrategy(options);
  const meta = findMetaConfig();
  const given: Partial<Options> = {
    ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
    ...meta?.options,
  };
  const settings: Settings = {
    ignoreEmptySearchPlaces: true,
    mergeImportArrays: true,
    cache: true,
    transform: (result) => result,
    ...given,
    moduleName,
    searchStrategy: options.searchStrategy ?? (options.stopDir ? 'global' : 'none'),
    packageProp: given.packageProp ?? moduleName,
    searchPlaces: placesOf(moduleName, options.searchPlaces ?? defaults.searchPlaces, meta?.options),
    globalPlaces: defaults.globalPlaces,
    loaders: { ...defaults.loaders, ...options.loaders },
    metaConfigPath: meta?.filepath,
  };
  // A search place that nothing could read is refused before any file is there.
  for (const place of settings.searchPlaces)
    chooseLoader(settings.loaders, place, `Missing loader for extension "${place}"`);
  return settings;
}
