// The calls to core and watch, with errors made fit to show.
import { createLoader, type Loader, type LoadOptions, type LoadReport, load, loadSync } from '@proloader/core';
import type { Watcher, WatchOptions } from '@proloader/watch';
import type { Setup } from '../types/setup.ts';
import type { ToolConfig } from '../types/tool.ts';

type Loaded = ToolConfig<unknown>;

const reporting = () => require('../errors/reporting.ts') as typeof import('../errors/reporting.ts');

/** Every value that a load has met, among which are its secrets. */
export function valuesOf({ values, layers, merged }: LoadReport): unknown[] {
  return [...values, ...layers.map(({ value }) => value), merged];
}

/** Options under which each failed load leaves its values behind, and the function that makes its error fit to show. */
function withAnnotation(setup: Setup): { options: LoadOptions<unknown>; annotate(error: unknown): unknown } {
  // Several loads of a loader or a watcher can fail at once.
  const reports = new WeakMap<object, LoadReport>();
  let latest: LoadReport | undefined;
  const onLoadEnd = (report: LoadReport): void => {
    latest = report;
    if (report.error instanceof Object) reports.set(report.error, report);
    setup.options.onLoadEnd?.(report);
  };
  return {
    options: { ...setup.options, onLoadEnd },
    annotate(error) {
      const report = reports.get(error as object) ?? latest;
      return reporting().annotate(error, setup, report ? valuesOf(report) : []);
    },
  };
}

export async function loadConfig(setup: Setup): Promise<Loaded> {
  const { options, annotate } = withAnnotation(setup);
  try {
    return (await load(setup.name, options)) as Loaded;
  } catch (error) {
    throw annotate(error);
  }
}

export function loadConfigSync(setup: Setup): Loaded {
  const { options, annotate } = withAnnotation(setup);
  try {
    return loadSync(setup.name, options) as Loaded;
  } catch (error) {
    throw annotate(error);
  }
}

export function createConfigLoader(setup: Setup): Loader<Loaded, string | undefined> {
  const { options, annotate } = withAnnotation(setup);
  const fail = (error: unknown): never => {
    throw annotate(error);
  };
  function orFail<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      return fail(error);
    }
  }
  const loader = orFail(() => createLoader(setup.name, options)) as Loader<Loaded, string | undefined>;
  return {
    load: (from) => loader.load(from).catch(fail),
    loadSync: (from) => orFail(() => loader.loadSync(from)),
    resolve: (from) => loader.resolve(from).catch(fail),
    resolveSync: (from) => orFail(() => loader.resolveSync(from)),
    clearCache: loader.clearCache,
  };
}

export async function watchConfig(setup: Setup, more?: WatchOptions<unknown, Loaded>): Promise<Watcher<Loaded>> {
  const { watch } = require('@proloader/watch') as typeof import('@proloader/watch');
  const { options, annotate } = withAnnotation(setup);
  const all: WatchOptions<unknown, Loaded> = { ...options, ...more };
  const report = all.onError ?? reporting().reportError;
  // What is no function is left for `watch` to refuse.
  const onError = typeof report === 'function' ? (error: Error) => report(annotate(error) as Error) : report;
  try {
    return (await watch(setup.name, { ...all, onError })) as Watcher<Loaded>;
  } catch (error) {
    throw annotate(error);
  }
}
