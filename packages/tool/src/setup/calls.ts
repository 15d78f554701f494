// The calls to core, watch and edit, with errors made fit to show.
import { type LoadOptions, load, loadSync, type Plugin } from '@proloader/core';
import type { DryRunResult, Edit, UpdateOptions, UpdateResult } from '@proloader/edit';
import type { Watcher, WatchOptions } from '@proloader/watch';
import type { Setup } from '../types/setup.ts';
import type { ToolConfig } from '../types/tool.ts';

type Loaded = ToolConfig<unknown>;

const reporting = () => require('../errors/reporting.ts') as typeof import('../errors/reporting.ts');

/** A failed load gives no values, so a plugin notes them on the way: an error must not show the secrets among them. */
function witness(setup: Setup): { options: LoadOptions<unknown>; annotate(error: unknown): unknown } {
  const { options, secrets } = setup;
  const seen: unknown[] = [];
  const plugin: Plugin = {
    name: '@proloader/tool',
    beforeLoad: () => void seen.splice(0),
    transform: (exported) => void seen.push(exported),
    addLayers: (lower) => void seen.push(lower),
  };
  return {
    options: secrets.length > 0 ? { ...options, plugins: [...(options.plugins ?? []), plugin] } : options,
    annotate: (error) => reporting().annotate(error, setup, seen),
  };
}

export async function loadConfig(setup: Setup): Promise<Loaded> {
  const { options, annotate } = witness(setup);
  try {
    return (await load(setup.name, options)) as Loaded;
  } catch (error) {
    throw annotate(error);
  }
}

export function loadConfigSync(setup: Setup): Loaded {
  const { options, annotate } = witness(setup);
  try {
    return loadSync(setup.name, options) as Loaded;
  } catch (error) {
    throw annotate(error);
  }
}

export async function watchConfig(setup: Setup, more?: WatchOptions<unknown, Loaded>): Promise<Watcher<Loaded>> {
  const { watch } = require('@proloader/watch') as typeof import('@proloader/watch');
  const { options, annotate } = witness(setup);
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

export async function updateConfig(
  setup: Setup,
  edits: readonly Edit[],
  more?: UpdateOptions,
): Promise<UpdateResult & Partial<DryRunResult>> {
  const { update } = require('@proloader/edit') as typeof import('@proloader/edit');
  try {
    return await update(setup.name, edits, { ...setup.options, onWarning: undefined, ...more, mustExist: true });
  } catch (error) {
    throw reporting().annotate(error, setup, []);
  }
}
