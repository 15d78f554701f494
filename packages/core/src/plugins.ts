import { isObject } from '@proloader/common/values';
import { describeValue, fault } from './base/errors.ts';
import type { Plugin } from './types/plugin.ts';

/** The plugins of `load.use`. */
export const registry: { plugins: Plugin[] } = { plugins: [] };

const ARRAYS = ['extensions', 'fileNames', 'directories'] as const;
const HOOKS = [
  'register',
  'transform',
  'parse',
  'evaluate',
  'compiler',
  'prepare',
  'prepareLayer',
  'beforeLoad',
  'beforeCascade',
  'addLayers',
] as const;

function findProblem(plugin: Plugin): string | undefined {
  if (!isObject(plugin as unknown)) return `is ${describeValue(plugin)}, not a plugin object`;
  if ('default' in plugin && !plugin.name) return 'is a module. Pass its default export';
  if (typeof plugin.name !== 'string') return 'has no name';
  const isStrings = (value: unknown): boolean =>
    Array.isArray(value) && value.every((item) => typeof item === 'string');
  const array = ARRAYS.find((key) => plugin[key] !== undefined && !isStrings(plugin[key]));
  if (array) return `has "${array}" that is not an array of strings`;
  const hook = HOOKS.find((key) => plugin[key] !== undefined && typeof plugin[key] !== 'function');
  return hook && `has "${hook}" that is not a function`;
}

export function checkPlugins(plugins: readonly Plugin[], where: string): void {
  if (!Array.isArray(plugins))
    throw fault('INVALID', `${where} takes an array of plugins, not ${describeValue(plugins)}.`);
  plugins.forEach((plugin, index) => {
    const problem = findProblem(plugin);
    if (problem) throw fault('INVALID', `In ${where}, the plugin at index ${index} ${problem}.`);
  });
}

/** Adds plugins for the whole process. A plugin with a known name is not added twice. */
export function use(plugins: readonly Plugin[]): void {
  checkPlugins(plugins, 'load.use');
  for (const plugin of plugins) {
    if (!registry.plugins.some(({ name }) => name === plugin.name)) registry.plugins = [...registry.plugins, plugin];
  }
}

/** The process's plugins, then the call's, which replace those of the same name. */
export function activePlugins(ofCall: readonly Plugin[]): Plugin[] {
  const all = [...registry.plugins, ...ofCall];
  return all.filter((plugin, index) => index === all.findLastIndex(({ name }) => name === plugin.name));
}
