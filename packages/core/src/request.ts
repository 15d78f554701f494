// Turns the options of a call into the form that a load works with.
import { basename, dirname, posix, resolve } from 'node:path';
import { EXTENSIONS, extensionsOf } from '@proloader/common/formats';
import { MANIFEST, toPath } from '@proloader/common/paths';
import { packageRoot, repositoryRoot } from '@proloader/common/project';
import { describeValue, fault } from './base/errors.ts';
import { parseKeyPattern } from './base/keys.ts';
import { affectsLayers, checkOptions } from './check-options.ts';
import { activePlugins } from './plugins.ts';
import { isFile, realPathOf } from './read/disk.ts';
import type { KeyPattern, Memory, Request, RuleTable } from './types/load.ts';
import type { LoadOptions, MergeRule } from './types/options.ts';

const NAMED_RULES: readonly unknown[] = ['replace', 'concat', 'unique'];

function readPattern(pattern: string, option: string): KeyPattern {
  try {
    return parseKeyPattern(pattern);
  } catch (error) {
    throw fault('INVALID', `The option "${option}" has a wrong key pattern. ${(error as Error).message}`);
  }
}

/** A place in the form that the search compares: with slashes, and without `./`. */
function readSearchPlace(place: string): string {
  const normal = posix.normalize(place.replaceAll('\\', '/'));
  if (/^(\/|[a-z]:|\.\.?(\/|$))|\/$/i.test(normal)) {
    const message = `In the option "searchPlaces", "${place}" is not a file inside the directory that is searched.\nWrite a relative path, such as ".config/donut.json".`;
    throw fault('INVALID', message);
  }
  return normal;
}

/** Fewer stars are more specific. With as many, the pattern that names a key earlier is. */
function bySpecificity(first: KeyPattern, second: KeyPattern): number {
  const starsOf = (pattern: KeyPattern): number[] => pattern.map((step) => Number(step === undefined));
  const count = (pattern: KeyPattern): number => pattern.filter((step) => step === undefined).length;
  return count(first) - count(second) || starsOf(first).join('').localeCompare(starsOf(second).join(''));
}

function readMergeRules(mergeRules: NonNullable<LoadOptions['mergeRules']>): RuleTable {
  const table = Object.entries(mergeRules).flatMap(([pattern, rule]): [KeyPattern, MergeRule][] => {
    if (rule === undefined) return [];
    if (typeof rule === 'function' || NAMED_RULES.includes(rule)) return [[readPattern(pattern, 'mergeRules'), rule]];
    const expected = '"replace", "concat", "unique" or a function';
    throw fault('INVALID', `In the option "mergeRules", "${pattern}" must be ${expected}, not ${describeValue(rule)}.`);
  });
  return table.sort(([first], [second]) => bySpecificity(first, second));
}

export function createMemory(): Memory {
  return {
    nearest: new Map(),
    directories: new Set(),
    inspected: new Set(),
    scopes: { blocks: {}, plugins: {} },
    warned: new Set(),
    sources: new Map(),
    underWay: new Map(),
  };
}

export function toRequest(namespace: string, given: unknown): Request {
  const options = checkOptions(namespace, given);
  const { packageKey = namespace, previewEdit, extraFiles } = options;
  const cwd = resolve(toPath(options.cwd ?? ''));
  const baseDirectory = options.cwd && isFile(cwd) ? dirname(cwd) : cwd;
  const fromCwd = (location: string | URL): string => resolve(baseDirectory, toPath(location));
  const hasEnv = 'env' in Object(given);
  const searchPlaces = options.searchPlaces && [...new Set(options.searchPlaces.map(readSearchPlace))];

  const plugins = activePlugins(options.plugins ?? []);
  const extensions = new Set<string>(EXTENSIONS.javascript);
  const stems = new Set([`${namespace}.config`]);
  const directories = new Set(['config']);
  let hasHooks = false;
  for (const plugin of plugins) {
    for (const extension of extensionsOf(plugin)) extensions.add(extension);
    for (const name of plugin.fileNames ?? []) stems.add(name.split('[name]').join(namespace));
    for (const name of plugin.directories ?? []) directories.add(name.split('[name]').join(namespace));
    hasHooks ||= Boolean(plugin.beforeLoad || plugin.prepare || plugin.prepareLayer || plugin.addLayers);
  }
  const fileNames: string[] = [];
  for (const stem of searchPlaces ? [] : stems) for (const extension of extensions) fileNames.push(stem + extension);

  return {
    ...options,
    namespace,
    cwd,
    baseDirectory,
    filePath: options.filePath ? fromCwd(options.filePath) : undefined,
    forFile: options.forFile ? fromCwd(options.forFile) : undefined,
    stopDir: options.stopDir ? fromCwd(options.stopDir) : undefined,
    previewEdit: previewEdit && { ...previewEdit, filePath: fromCwd(previewEdit.filePath) },
    project: options.dataOnly ? realPathOf(repositoryRoot(baseDirectory) ?? packageRoot(baseDirectory)) : undefined,
    shared: options.shared?.map(fromCwd) ?? [],
    plugins,
    packageKey: packageKey === false ? undefined : [packageKey].flat(),
    mergeRules: options.mergeRules ? readMergeRules(options.mergeRules) : [],
    pathKeys: options.pathKeys?.map((pattern) => readPattern(pattern, 'pathKeys')) ?? [],
    moduleKeys: options.moduleKeys?.map((pattern) => readPattern(pattern, 'moduleKeys')) ?? [],
    hasEnv,
    isLayered: hasEnv || hasHooks || Object.keys(options).some(affectsLayers),
    extensions: [...extensions],
    stems: [...stems],
    searchPlaces,
    fileNames,
    directories: searchPlaces ? [] : [...directories],
    exactPlaces: searchPlaces ?? (packageKey === false ? [] : [MANIFEST]),
    extraNames: [...(extraFiles?.below ?? []), ...(extraFiles?.above ?? [])].map((path) => basename(path)),
    memory: createMemory(),
  };
}
