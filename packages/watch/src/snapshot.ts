import { type Config, type LoadOptions, load, type Plugin } from '@proloader/core';
import typescript from '@proloader/plugin-typescript';
import { readCode } from './code-text.ts';
import type { PathWatcher } from './path-watcher.ts';

export interface Snapshot {
  config: Config<unknown, string | undefined> | undefined;
  code: string[];
}

/** Node cannot reload or list the imports of an ES module. The evaluator can, unless another plugin wants the file. */
function javascriptPlugin(): Plugin {
  const claimed = load.plugins.flatMap((plugin) =>
    plugin.register || plugin.evaluate ? (plugin.extensions ?? []) : [],
  );
  const extensions = ['js', 'cjs', 'mjs'].filter((name) => !claimed.includes(name) && !claimed.includes(`.${name}`));
  return { name: '@proloader/watch', extensions, evaluate: typescript.evaluate };
}

/** Loads once, and has `paths` watch each path before the load looks at it. */
export async function takeSnapshot(
  namespace: string,
  options: LoadOptions<unknown>,
  paths: PathWatcher,
): Promise<Snapshot> {
  const { plugins = [] } = options;
  const config = await load(namespace, {
    ...options,
    plugins: Array.isArray(plugins) ? [javascriptPlugin(), ...plugins] : plugins,
    observe(path) {
      paths.add(path);
      options.observe?.(path);
    },
  });
  return { config, code: readCode(config?.dependencies ?? []) };
}
