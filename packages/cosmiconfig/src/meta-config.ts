import { searchDirectory } from './directory.ts';
import { loadJson, loadYaml } from './loaders/data.ts';
import { metaPlaces } from './places.ts';
import { runSync } from './steps.ts';
import type { CommonOptions } from './types.ts';

export interface MetaConfig {
  filepath: string;
  /** What the user has set for every tool, under the key `cosmiconfig`. */
  options: Partial<CommonOptions>;
}

const TOOL_ONLY_OPTIONS = ['loaders', 'searchStrategy'];

/** Finds the file in the working directory that all tools share. */
export function findMetaConfig(): MetaConfig | undefined {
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
