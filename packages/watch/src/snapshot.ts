import { type Config, load, type Warning } from '@proloader/core';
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

/** Loads once, and has `footprint` watch each path before the load looks at it. */
export async function loadOnce(
  { namespace, loadOptions }: Settings,
  footprint: Footprint,
  isRerun: boolean,
): Promise<Outcome> {
  const warnings: Warning[] = [];
  const loading = load(namespace, {
    ...loadOptions,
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
