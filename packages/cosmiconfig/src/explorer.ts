import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { parentOf } from '@proloader/common/paths';
import type envPaths from 'env-paths';
import { type FileOptions, loadFile, searchDirectory } from './files.ts';
import type { Settings } from './settings.ts';
import type { Runner, Steps } from './steps.ts';
import type { CosmiconfigResult, PublicExplorerBase } from './types.ts';

type Outcome = CosmiconfigResult | Promise<CosmiconfigResult>;
type Lookup = Steps<CosmiconfigResult>;

interface Explorer extends PublicExplorerBase {
  search(searchFrom?: string): Outcome;
  load(filepath: string): Outcome;
}

// Its places differ from those of a search that starts there, so its path cannot be its key.
const GLOBAL_DIRECTORY = '';

const MANIFESTS = ['package.json', 'package.yaml'];

function endsSearch(directory: string, { searchStrategy, stopDir }: Settings): boolean {
  if (searchStrategy === 'none') return true;
  if (searchStrategy === 'project') return MANIFESTS.some((name) => existsSync(join(directory, name)));
  return directory === resolve(stopDir ?? homedir());
}

/** The methods use no `this`, because tools pass them around unbound. */
export function createExplorer(settings: Settings, run: Runner): Explorer {
  const loads = new Map<string, Outcome>();
  const searches = new Map<string, Outcome>();

  /** The async API keeps the promise, so calls that overlap share one read and one transform. */
  function* cached(cache: Map<string, Outcome>, key: string, lookup: Lookup): Lookup {
    if (!settings.cache) return yield* lookup;
    if (cache.has(key)) return yield cache.get(key);
    const outcome = run(lookup);
    cache.set(key, outcome);
    return yield outcome;
  }

  function* loadTransformed(filepath: string, options: FileOptions): Lookup {
    return yield settings.transform(yield* loadFile(filepath, options));
  }

  function* load(location: string, options: FileOptions): Lookup {
    const filepath = resolve(location);
    return yield* cached(loads, filepath, loadTransformed(filepath, options));
  }

  function* searchGlobal(): Lookup {
    const directory = (require('env-paths') as typeof envPaths)(settings.moduleName, { suffix: '' }).config;
    const found = yield* searchDirectory(directory, settings.globalPlaces, settings);
    return found ? found.result : yield settings.transform(null);
  }

  function* searchUpwards(directory: string): Lookup {
    const found = yield* searchDirectory(directory, settings.searchPlaces, settings);
    if (found) return found.result;
    const next = !endsSearch(directory, settings) && parentOf(directory);
    if (next) return yield* cached(searches, next, searchUpwards(next));
    if (settings.searchStrategy === 'global') return yield* cached(searches, GLOBAL_DIRECTORY, searchGlobal());
    return yield settings.transform(null);
  }

  function* search(searchFrom: string): Lookup {
    const start = resolve(searchFrom);
    if (settings.metaConfigPath) {
      const shared = yield* load(settings.metaConfigPath, { ...settings, isShared: true });
      if (shared && !shared.isEmpty) return shared;
    }
    return yield* cached(searches, start, searchUpwards(start));
  }

  return {
    search: (searchFrom = '') => run(search(searchFrom)),
    load: (filepath) => run(load(filepath, settings)),
    clearLoadCache: () => loads.clear(),
    clearSearchCache: () => searches.clear(),
    clearCaches() {
      loads.clear();
      searches.clear();
    },
  };
}
