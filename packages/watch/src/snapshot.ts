import { type Config, load, type Plugin, type Warning } from '@proloader/core';
import typescript from '@proloader/plugin-typescript';
import { readCode } from './code-text.ts';
import type { Footprint } from './footprint.ts';
import type { Settings } from './options.ts';

export interface Snapshot {
  config: Config<unknown, string | undefined> | undefined;
  code: string[];
  isRerun: boolean;
}

/** What one load has brought. */
export interface Outcome {
  result: PromiseSettledResult<Snapshot>;
  warnings: Warning[];
  /** Of the files that it looked at. */
  sizes: Map<string, number>;
}

/** Node cannot reload or list the imports of an ES module. The evaluator can, unless another plugin wants the file. */
function javascriptPlugin(): Plugin {
  const claimed = load.plugins.flatMap((plugin) =>
    plugin.register || plugin.evaluate ? (plugin.extensions ?? []) : [],
  );
  const extensions = ['js', 'cjs', 'mjs'].filter((name) => !claimed.includes(name) && !claimed.includes(`.${name}`));
  return { name: '@proloader/watch', extensions, evaluate: typescript.evaluate };
}

/** Loads once, and has `footprint` watch each path before the load looks at it. */
export async function loadOnce(
  { namespace, loadOptions }: Settings,
  footprint: Footprint,
  isRerun: boolean,
): Promise<Outcome> {
  const { plugins = [] } = loadOptions;
  const warnings: Warning[] = [];
  const loading = load(namespace, {
    ...loadOptions,
    plugins: Array.isArray(plugins) ? [javascriptPlugin(), ...plugins] : plugins,
    rerun: isRerun || loadOptions.rerun,
    // Kept back, because this load may have caught a save halfway.
    onWarning: loadOptions.onWarning && ((warning) => warnings.push(warning)),
    observe(path) {
      footprint.add(path);
      loadOptions.observe?.(path);
    },
  });
  const [result] = await Promise.allSettled([
    loading.then((config) => ({ config, code: readCode(config?.dependencies ?? []), isRerun })),
  ]);
  return { result, warnings, sizes: footprint.sizes() };
}
