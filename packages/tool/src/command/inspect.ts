import type { Layer, LoadReport } from '@proloader/core';
import { loadReport, valuesOf } from '../setup/calls.ts';
import type { Setup } from '../types/setup.ts';

export type Merged = { value: unknown; layers: Layer[] };

/** All that one load gave, as far as it came. */
export interface Inspection extends Pick<LoadReport, 'notes' | 'envBlocks'> {
  /** Absent where the load failed. */
  config?: LoadReport['config'];
  error?: unknown;
  /** What the layers merged to. Absent where the load failed before that. */
  merged?: Merged | undefined;
  /** Every value that the load met. */
  seen: unknown[];
}

export function toInspection(report: LoadReport): Inspection {
  const { layers, merged } = report;
  return { ...report, merged: merged === undefined ? undefined : { value: merged, layers }, seen: valuesOf(report) };
}

/** Loads the config. A fault of the config is returned, and not thrown. */
export const inspectConfig = async (setup: Setup): Promise<Inspection> => toInspection(await loadReport(setup));
