import type { Layer, LoadReport, Note } from '@proloader/core';
import { loadConfig, valuesOf } from '../setup/calls.ts';
import type { Setup } from '../types/setup.ts';
import type { ToolConfig } from '../types/tool.ts';

export type Merged = { value: unknown; layers: Layer[] };

/** All that one load gave, as far as it came. */
export interface Inspection {
  /** Absent where the load failed. */
  config?: ToolConfig<unknown>;
  error?: unknown;
  /** What the schema got. Absent where the load failed before that. */
  merged?: Merged | undefined;
  /** Every value that the load met. */
  seen: unknown[];
  notes: Note[];
}

/** Loads the config, and does not throw. */
export async function inspectConfig(setup: Setup): Promise<Inspection> {
  let report: LoadReport = { values: [], layers: [], envBlocks: [], notes: [] };
  const onLoadEnd = (given: LoadReport): void => {
    report = given;
    setup.options.onLoadEnd?.(given);
  };
  const outcome = await loadConfig({ ...setup, options: { ...setup.options, onLoadEnd } }).then(
    (config) => ({ config }),
    (error: unknown) => ({ error }),
  );
  const { layers, merged, notes } = report;
  return {
    ...outcome,
    merged: merged === undefined ? undefined : { value: merged, layers },
    seen: valuesOf(report),
    notes,
  };
}
