import { dirname, resolve } from 'node:path';
import { isFile } from '../files/disk.ts';
import { toPath } from '../support/paths.ts';
import { extensionsOf } from '../support/plugin-extensions.ts';
import type { LoadOptions } from '../types/options.ts';
import type { Plugin } from '../types/plugin.ts';
import { checkOptions } from './check.ts';
import { activePlugins } from './plugins.ts';

/** Checked options, with paths made absolute and the plugins' names worked out. */
export interface Request extends Omit<LoadOptions, 'packageKey'> {
  namespace: string;
  cwd: string;
  filePath: string | undefined;
  stopDir: string | undefined;
  plugins: Plugin[];
  packageKey: readonly string[] | undefined;
  /** With their dots, in the order of search. */
  extensions: string[];
  /** File names without an extension. */
  stems: string[];
  /** Each stem with each extension. */
  fileNames: string[];
  directories: string[];
}

export const JAVASCRIPT_EXTENSIONS: readonly string[] = ['.js', '.cjs', '.mjs'];

const unique = (items: string[]): string[] => [...new Set(items)];

export function toRequest(namespace: string, given: unknown): Request {
  const options = checkOptions(namespace, given);
  const cwd = resolve(toPath(options.cwd ?? ''));
  const fromCwd = (location: string | URL | undefined): string | undefined =>
    location ? resolve(isFile(cwd) ? dirname(cwd) : cwd, toPath(location)) : undefined;

  const plugins = activePlugins(options.plugins ?? []);
  const named = (patterns: string[]): string[] => unique(patterns.map((text) => text.split('[name]').join(namespace)));
  const extensions = unique([...JAVASCRIPT_EXTENSIONS, ...plugins.flatMap(extensionsOf)]);
  const stems = named(['[name].config', ...plugins.flatMap((plugin) => plugin.fileNames ?? [])]);
  const { packageKey = namespace } = options;

  return {
    ...options,
    namespace,
    cwd,
    filePath: fromCwd(options.filePath),
    stopDir: fromCwd(options.stopDir),
    plugins,
    packageKey: packageKey === false ? undefined : [packageKey].flat(),
    extensions,
    stems,
    fileNames: stems.flatMap((stem) => extensions.map((extension) => stem + extension)),
    directories: named(['config', ...plugins.flatMap((plugin) => plugin.directories ?? [])]),
  };
}
