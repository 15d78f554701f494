// The calls to core and watch, with errors made fit to show.

import { createReportingLoader, type Loader, type LoadReport } from '@proloader/core';
import type { Watcher, WatchOptions } from '@proloader/watch';
import type { Setup } from '../types/setup.ts';
import type { ToolConfig } from '../types/tool.ts';
import { reporting } from './create-setup.ts';

type Loaded = ToolConfig<unknown>;

/** Every value that a load has met, among which are its secrets. */
export function valuesOf({ values, layers, merged, config }: LoadReport): unknown[] {
  return [...values, ...layers.map(({ value }) => value), merged, config?.value];
}

export const errorOf = (report: LoadReport, setup: Setup): unknown =>
  reporting().annotate(report.error, setup, valuesOf(report));

function configOf(report: LoadReport, setup: Setup): Loaded {
  if ('error' in report) throw errorOf(report, setup);
  const config = report.config as Loaded;
  // A loader gives the same object again.
  config.args ??= [...(setup.args ?? [])];
  return config;
}

/** For an action that reads no config. */
function annotating<T>(setup: Setup, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw reporting().annotate(error, setup);
  }
}

export const reportsFor = (setup: Setup): Loader<LoadReport, string | undefined> =>
  annotating(setup, () => createReportingLoader(setup.name, setup.options));

export function createConfigLoader(setup: Setup): Loader<Loaded, string | undefined> {
  const reports = reportsFor(setup);
  const resolveSync = (from?: string | URL): string | undefined => annotating(setup, () => reports.resolveSync(from));
  return {
    load: async (from) => configOf(await reports.load(from), setup),
    loadSync: (from) => configOf(reports.loadSync(from), setup),
    resolve: async (from) => resolveSync(from),
    resolveSync,
    clearCache: reports.clearCache,
  };
}

export const loadConfig = (setup: Setup): Promise<Loaded> => createConfigLoader(setup).load();

/** All that one load has met. A failure is its `error`. */
export async function loadReport(setup: Setup): Promise<LoadReport> {
  const report = await reportsFor(setup).load();
  return 'error' in report ? { ...report, error: errorOf(report, setup) } : report;
}

export async function watchConfig(setup: Setup, more?: WatchOptions<unknown, Loaded>): Promise<Watcher<Loaded>> {
  const { watch } = require('@proloader/watch') as typeof import('@proloader/watch');
  const options: WatchOptions<unknown, Loaded> = { ...setup.options, ...more };
  // What a listener throws may quote these.
  let seen: unknown[] = [];
  const load: WatchOptions<unknown, Loaded>['load'] = async (_name, given) => {
    const report = await reportsFor({ ...setup, options: given }).load();
    seen = valuesOf(report);
    return configOf(report, setup);
  };
  const annotate = (error: unknown): Error => reporting().annotate(error, setup, seen) as Error;
  const show = options.onError ?? reporting().reportError;
  // What is no function is left for `watch` to refuse.
  const onError = typeof show === 'function' ? (error: Error) => show(annotate(error)) : show;
  try {
    return (await watch(setup.name, { ...options, load, onError })) as Watcher<Loaded>;
  } catch (error) {
    throw annotate(error);
  }
}
