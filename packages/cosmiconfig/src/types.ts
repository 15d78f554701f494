// biome-ignore lint/suspicious/noExplicitAny: programs written for cosmiconfig read a config without narrowing it
export type Config = any;

/** `null` where there is no config. `isEmpty` is present only for an empty file, whose `config` is `undefined`. */
export type CosmiconfigResult = { config: Config; filepath: string; isEmpty?: boolean } | null;

/** `null` means that the file holds no config, and `undefined` that it is empty. */
export type LoaderResult = Config | null;
export type LoaderSync = (filepath: string, content: string) => LoaderResult;
export type Loader = LoaderSync | ((filepath: string, content: string) => Promise<LoaderResult>);

/** By extension, with its dot. `noExt` serves files without one, and `default` all that have no entry. */
export interface Loaders {
  [extension: string]: Loader;
}

export interface LoadersSync {
  [extension: string]: LoaderSync;
}

export type TransformSync = (result: CosmiconfigResult) => CosmiconfigResult;
export type Transform = TransformSync | ((result: CosmiconfigResult) => Promise<CosmiconfigResult>);

/** One directory, up to the nearest package, or up to `stopDir` and then the user's config directory. */
export type SearchStrategy = 'none' | 'project' | 'global';

export interface CommonOptions {
  /** The files to try in each directory, in order. */
  searchPlaces: string[];
  /** Default: `'global'` with `stopDir`, and `'none'` without. */
  searchStrategy: SearchStrategy;
  /** The last directory of a `'global'` search. Default: the home directory. */
  stopDir?: string;
  /** The key in `package.json`, as a dotted path or an array. Default: the module's name. */
  packageProp?: string | string[];
  /** Whether a search goes on past an empty file. Default: `true`. */
  ignoreEmptySearchPlaces: boolean;
  /** Default: `true`. */
  cache: boolean;
  /** Whether `$import` joins arrays instead of replacing them. Default: `true`. */
  mergeImportArrays: boolean;
  /** Read from the meta config only: whether the tool's places follow the user's. Default: `true`. */
  mergeSearchPlaces: boolean;
}

export interface Options extends CommonOptions {
  /** Added to `defaultLoaders`. */
  loaders: Loaders;
  /** Changes each result before it is cached. */
  transform: Transform;
}

export interface OptionsSync extends CommonOptions {
  /** Added to `defaultLoadersSync`. */
  loaders: LoadersSync;
  /** Changes each result before it is cached. */
  transform: TransformSync;
}

export interface PublicExplorerBase {
  clearLoadCache: () => void;
  clearSearchCache: () => void;
  clearCaches: () => void;
}

export interface PublicExplorer extends PublicExplorerBase {
  search: (searchFrom?: string) => Promise<CosmiconfigResult>;
  load: (filepath: string) => Promise<CosmiconfigResult>;
}

export interface PublicExplorerSync extends PublicExplorerBase {
  search: (searchFrom?: string) => CosmiconfigResult;
  load: (filepath: string) => CosmiconfigResult;
}
