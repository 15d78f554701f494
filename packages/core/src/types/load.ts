// What the steps of a load share. None of this is public.
import type { LoadReport } from './config.ts';
import type { Block, LoadOptions, MergeRule } from './options.ts';
import type { LoadHost, Plugin } from './plugin.ts';

/** `undefined` stands for any one key or index. */
export type KeyPattern = readonly (string | undefined)[];

/** The patterns of `mergeRules`, the most specific first. */
export type RuleTable = readonly (readonly [KeyPattern, MergeRule])[];

/** Checked options, with paths made absolute, patterns parsed and the plugins' names worked out. */
export interface Request extends Omit<LoadOptions, 'packageKey' | 'mergeRules' | 'pathKeys' | 'moduleKeys'> {
  namespace: string;
  cwd: string;
  /** `cwd`, or its directory where it names a file. */
  baseDirectory: string;
  filePath?: string | undefined;
  forFile?: string | undefined;
  stopDir?: string | undefined;
  /** Under `dataOnly`, the real directory outside which nothing is read. */
  project: string | undefined;
  shared: string[];
  plugins: Plugin[];
  packageKey: readonly string[] | undefined;
  mergeRules: RuleTable;
  pathKeys: KeyPattern[];
  moduleKeys: KeyPattern[];
  /** True where the `env` option is present, even as `undefined`. */
  hasEnv: boolean;
  /** True where an option or a plugin may add or change layers. */
  isLayered: boolean;
  /** With their dots, in the order of search. */
  extensions: string[];
  /** File names without an extension. */
  stems: string[];
  /** Each stem with each extension, in the order of search. */
  fileNames: string[];
  /** The subdirectories that are searched too. */
  directories: string[];
  /** Relative paths that are tried after those: `searchPlaces`, else `package.json`. */
  exactPlaces: readonly string[];
  /** The base names in `extraFiles`, as they are written. */
  extraNames: string[];
  memory: Memory;
}

export interface Caller {
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** For each task that runs, the other callers that wait for it. */
export type UnderWay = Map<unknown, Caller[]>;

/** What a loader keeps between its loads. A single load has its own. */
export interface Memory {
  /** For each path that a search has passed. */
  nearest: Map<string, Found | undefined>;
  /** Those of these paths that are directories. */
  directories: Set<string>;
  global?: { found: Found | undefined } | undefined;
  /** The directories and configs whose neighbours have been looked at for a warning. */
  inspected: Set<string>;
  /** What the block reader and the plugins keep their own caches under. */
  scopes: Record<'blocks' | 'plugins', object>;
  /** The messages of the warnings so far. */
  warned: Set<string>;
  /** By real path. */
  sources: Map<string, Source>;
  underWay: UnderWay;
  /** The engine's instances of local files, once code has run. */
  run?: { forgetFaulty(): void; doubt(realPaths: string[]): void };
}

/** All that is known while one result is built. */
export interface Load extends Request {
  sync: boolean;
  /** The source file or directory at which the search has started. */
  start: string;
  /** The project's config. */
  found: Found | undefined;
  root: string;
  /** The project's configs that have been reached, the farthest first. */
  places: Found[];
  /** The file that blocks are matched against. */
  sourceFile: string | undefined;
  /** Whether each block that was met matches it, in order. */
  answers: [matches: Block['matches'], answer: boolean][];
  /** Of each file that it has tried to read. The first is the config. */
  realPaths: string[];
  /** By the `filePath` of their layers. */
  sources: Map<string, Source>;
  dependencies: Set<string>;
  /** Made when a plugin's hook first needs them. */
  hooks?: { host: LoadHost; dependencies: Set<string>; drafts: Map<unknown, object> };
  /** By key, what a user's function has made of which layers, so that it meets no two of them twice. */
  folds: Map<string, { layers: number[]; value: unknown }>;
  /** By the place of a value, the error that is due if the merge keeps it. */
  unresolved: Map<string, unknown>;
  report: LoadReport;
}

export interface Listing {
  directory: string;
  /** Undefined for a directory that cannot be listed. Its files can often still be reached by name. */
  names: string[] | undefined;
  lowerCaseNames: Set<string> | undefined;
}

/** Is asked about each config in turn, until it takes one. */
export type Takes = (filePath: string) => boolean;

export interface Found {
  filePath: string;
  /** The directory whose search gave the file. Absent for the user's config, and for a file that was named outright. */
  listing?: Listing | undefined;
  /** Set with `listing`. */
  root?: string | undefined;
  /** Whether everyone may write where it lies. It is worked out once a search comes from below. */
  isShared?: boolean;
  /** Goes through the configs of the same directory, this one first. */
  searchAgain?(takes: Takes): unknown;
}

export interface Format {
  /** Data that only a `require` hook knows how to load counts as code. */
  kind: 'manifest' | 'data' | 'code';
  extension: string;
  /** The plugin that won the extension. */
  plugin?: Plugin | undefined;
}

/** One file, read or run. A loader shares it between results. */
export interface Source {
  realPath: string;
  format: Format;
  raw: unknown;
  /** After the factory has run. */
  value: unknown;
  /** True where the file has no content, or exports no config. */
  isEmpty: boolean;
  /** For data, the copy that the check of its limits has made, until a result takes it. */
  copy?: unknown;
  /** The keys that have nothing after them, as `idOf` spells their paths in the file. */
  blanks?: Set<string> | undefined;
  /** The file, and the local files that it imports. */
  dependencies: Set<string>;
}
