import { basename, dirname, resolve } from 'node:path';
import { EXTENSIONS, extensionsOf } from '@proloader/common/formats';
import { MANIFEST, toPath } from '@proloader/common/paths';
import { isFile } from '../files/disk.ts';
import type { KeyPattern } from '../keys/key-path.ts';
import { optional } from '../layers/on-demand.ts';
import type { RuleTable } from '../merge/rules.ts';
import type { LoadOptions } from '../types/options.ts';
import type { Plugin } from '../types/plugin.ts';
import { checkOptions } from './check.ts';
import { activePlugins } from './plugins.ts';

/** Checked options, with paths made absolute, patterns parsed and the plugins' names worked out. */
export interface Request extends Omit<LoadOptions, 'packageKey' | 'mergeRules' | 'pathKeys' | 'moduleKeys'> {
  namespace: string;
  cwd: string;
  /** `cwd`, or its directory where it names a file. */
  baseDirectory: string;
  filePath: string | undefined;
  forFile: string | undefined;
  stopDir: string | undefined;
  shared: string[];
  plugins: Plugin[];
  packageKey: readonly string[] | undefined;
  hasEnv: boolean;
  mergeRules: RuleTable;
  pathKeys: KeyPattern[];
  moduleKeys: KeyPattern[];
  /** True under any option that rewrites particular keys. */
  rewritesKeys: boolean;
  extensions: string[];
  stems: string[];
  fileNames: string[];
  directories: string[];
  exactPlaces: readonly string[];
  extraNames: string[];
}

const unique = (items: string[]): string[] => [...new Set(items)];

export function toRequest(namespace: string, given: unknown): Request {
  const options = checkOptions(namespace, given);
  const cwd = resolve(toPath(options.cwd ?? ''));
  const baseDirectory = options.cwd && isFile(cwd) ? dirname(cwd) : cwd;
  const fromCwd = (location: string | URL | undefined): string | undefined =>
    location ? resolve(baseDirectory, toPath(location)) : undefined;

  const plugins = activePlugins(options.plugins ?? []);
  const named = (names: string[]): string[] => unique(names.map((name) => name.split('[name]').join(namespace)));
  const extensions = unique([...EXTENSIONS.javascript, ...plugins.flatMap(extensionsOf)]);
  const stems = named(['[name].config', ...plugins.flatMap((plugin) => plugin.fileNames ?? [])]);
  const { packageKey = namespace, mergeRules, pathKeys = [], moduleKeys = [], renamedKeys = [] } = options;
  const { extraFiles: { below = [], above = [] } = {}, previewEdit } = options;
  const searchPlaces = options.searchPlaces && unique(options.searchPlaces.map(optional().readSearchPlace));

  return {
    ...options,
    namespace,
    cwd,
    baseDirectory,
    filePath: fromCwd(options.filePath),
    forFile: fromCwd(options.forFile),
    previewEdit: previewEdit && { ...previewEdit, filePath: resolve(baseDirectory, previewEdit.filePath) },
    stopDir: fromCwd(options.stopDir),
    shared: (options.shared ?? []).map((location) => resolve(baseDirectory, toPath(location))),
    plugins,
    packageKey: packageKey === false ? undefined : [packageKey].flat(),
    hasEnv: 'env' in Object(given),
    mergeRules: mergeRules ? optional().readMergeRules(mergeRules) : [],
    pathKeys: pathKeys.map((pattern) => optional().readPattern(pattern, 'pathKeys')),
    moduleKeys: moduleKeys.map((pattern) => optional().readPattern(pattern, 'moduleKeys')),
    rewritesKeys: pathKeys.length + moduleKeys.length + renamedKeys.length > 0,
    extensions,
    stems,
    searchPlaces,
    fileNames: searchPlaces ? [] : stems.flatMap((stem) => extensions.map((extension) => stem + extension)),
    directories: searchPlaces ? [] : named(['config', ...plugins.flatMap((plugin) => plugin.directories ?? [])]),
    exactPlaces: searchPlaces ?? (packageKey === false ? [] : [MANIFEST]),
    extraNames: [...below, ...above].map((path) => basename(path)),
  };
}
