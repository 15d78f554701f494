import { createExplorer } from './explorer.ts';
import { defaultLoaders, defaultLoadersSync } from './loaders.ts';
import {
  getDefaultSearchPlaces,
  getDefaultSearchPlacesSync,
  globalConfigSearchPlaces,
  globalConfigSearchPlacesSync,
  resolveSettings,
} from './settings.ts';
import { runAsync, runSync } from './steps.ts';
import type { Options, OptionsSync, PublicExplorer, PublicExplorerSync } from './types.ts';

/** Creates an explorer for one tool's config, with caches of its own. */
export function cosmiconfig(moduleName: string, options: Readonly<Partial<Options>> = {}): PublicExplorer {
  const settings = resolveSettings(moduleName, options, {
    searchPlaces: getDefaultSearchPlaces(moduleName),
    globalPlaces: globalConfigSearchPlaces,
    loaders: defaultLoaders,
  });
  return createExplorer(settings, runAsync) as PublicExplorer;
}

/** As `cosmiconfig`, but the methods return their results, and `.mjs` files are not tried. */
export function cosmiconfigSync(moduleName: string, options: Readonly<Partial<OptionsSync>> = {}): PublicExplorerSync {
  const settings = resolveSettings(moduleName, options, {
    searchPlaces: getDefaultSearchPlacesSync(moduleName),
    globalPlaces: globalConfigSearchPlacesSync,
    loaders: defaultLoadersSync,
  });
  return createExplorer(settings, runSync) as PublicExplorerSync;
}

export type * from './types.ts';
export {
  defaultLoaders,
  defaultLoadersSync,
  getDefaultSearchPlaces,
  getDefaultSearchPlacesSync,
  globalConfigSearchPlaces,
  globalConfigSearchPlacesSync,
};
