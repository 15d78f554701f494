import { type Config, load, type Warning } from '@proloader/core';
import { readCode } from './code-text.ts';
import type { Settings } from './options.ts';
import type { WatchedPaths } from './watched-paths.ts';

export interface Snapshot {
  config: Config<unknown, string | undefined> | undefined;
  code: string[];
  /** True where input that core does not know of may have changed: one of `files`, or the reason for `reload()`. */
  isForced: boolean;
}

/** The outcome of one load. */
export interface Outcome {
  result: PromiseSettledResult<Snapshot>;
  warnings: Warning[];
  /** Of the files that it looked at. */
  sizes: Map<string, number>;
}

/** Loads once, and has `paths` watch each path before the load looks at it. */
export async function loadOnce(
  { namespace, loadOptions }: Settings,
  paths: WatchedPaths,
  isForced = false,
): Promise<Outcome> {
  const warnings: Warning[] = [];
  const loading = load(namespace, {
    ...loadOptions,
    // Kept back, because this load may have caught a save halfway.
    onWarning: loadOptions.onWarning && ((warning) => warnings.push(warning)),
    observe(path) {
      paths.add(path);
      loadOptions.observe?.(path);
    },
  });
  const [result] = await Promise.allSettled([
    loading.then((config) => ({ config, code: readCode(config?.dependencies ?? []), isForced })),
  ]);
  return { result, warnings, sizes: paths.sizes() };
}
