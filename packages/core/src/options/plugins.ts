import { fault } from '../errors/error.ts';
import { describeValue, isObject } from '../support/values.ts';
import type { Plugin } from '../types/plugin.ts';

/** The plugins of `load.use`. */
export const registry: { plugins: Plugin[] } = { plugins: [] };

const LISTS = ['extensions', 'fileNames', 'directories'] as const;
const HOOKS = ['register', 'transform', 'parse', 'evaluate', 'beforeLoad', 'addLayers'] as const;

function findFlaw(plugin: Plugin): string | undefined {
  if (!isObject(plugin as unknown)) return `is ${describeValue(plugin)}, not a plugin object`;
  if ('default' in plugin && !plugin.name) return 'is a module. Pass its default export';
  if (typeof plugin.name !== 'string') return 'has no name';
  const isTextList = (list: unknown): boolean => Array.isArray(list) && list.every((item) => typeof item === 'string');
  const list = LISTS.find((key) => plugin[key] !== undefined && !isTextList(plugin[key]));
  if (list) return `has "${list}" that is not a list of text`;
  const hook = HOOKS.find((key) => plugin[key] !== undefined && typeof plugin[key] !== 'function');
  return hook && `has "${hook}" that is not a function`;
}

export function checkPlugins(plugins: readonly Plugin[], where: string): void {
  if (!Array.isArray(plugins))
    throw fault('INVALID', `${where} takes a list of plugins, not ${describeValue(plugins)}.`);
  plugins.forEach((plugin, index) => {
    const flaw = findFlaw(plugin);
    if (flaw) throw fault('INVALID', `In ${where}, the plugin at index ${index} ${flaw}.`);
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
