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
    // cosmiconfig 9 takes no options from a file of code, so there is no need to run one yet.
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
  return { filepath: found.filepath, options: found.config ?? {} };
}
