import type { FileOptions } from './config-file.ts';
import { chooseLoader } from './loaders/choose.ts';
import { findMetaConfig } from './meta-config.ts';
import type { CommonOptions, Loaders, Options } from './types.ts';

/** What differs between the async and the sync API. */
export interface Defaults {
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
