import { isContainer, isObject } from '@proloader/common/values';
import { fault, ProloadError } from '../errors/error.ts';
import { fileErrors } from '../files/on-demand.ts';
import { describeValue } from '../support/describe-value.ts';
import { settle, type Task } from '../task/task.ts';
import type { LoadHost } from '../types/load-host.ts';
import type { Plugin, PrepareContext } from '../types/plugin.ts';
import { draftOf } from './draft.ts';
import { createLoadHost, type HostServices, type HostSettings } from './load-host.ts';
import type { Entry } from './split.ts';
import { fileInCwd, type Written } from './written.ts';

type HookSettings = HostSettings & { plugins: readonly Plugin[] };

function* callHook<T>(hook: string, plugin: Plugin, call: () => T, filePath?: string): Task<Awaited<T>> {
  try {
    return yield* settle(call(), `the ${hook} hook of ${plugin.name}`, filePath);
  } catch (cause) {
    if (cause instanceof ProloadError || !fileErrors().hasProloadCode(cause)) throw cause;
    throw new ProloadError({ filePath, ...(cause as object), message: (cause as Error).message, cause });
  }
}

function wrongResult(hook: string, plugin: Plugin, expected: string, filePath?: string): ProloadError {
  return fault('INVALID', `The ${hook} hook of ${plugin.name} must return ${expected}.`, { filePath });
}

/** Calls the hooks that plugins have for one result. */
export class LoadHooks {
  readonly dependencies: Set<string> = new Set();
  readonly #settings: HookSettings;
  readonly #host: LoadHost;
  readonly #drafts = new Map<unknown, object>();

  constructor(settings: HookSettings, services: HostServices) {
    this.#settings = settings;
    this.#host = createLoadHost(settings, services, this.dependencies);
  }

  *beforeLoad(): Task<void> {
    for (const plugin of this.#having('beforeLoad')) {
      yield* callHook('beforeLoad', plugin, () => plugin.beforeLoad?.(this.#host));
    }
  }

  *prepare(given: unknown, context: PrepareContext, isData: boolean): Task<unknown> {
    const plugins = this.#having('prepare');
    if (plugins.length === 0 || !(isContainer(given) || typeof given === 'string')) return given;
    let value = draftOf(given, isData, this.#drafts);
    for (const plugin of plugins) {
      const result = yield* callHook(
        'prepare',
        plugin,
        () => plugin.prepare?.(value, context, this.#host),
        context.filePath,
      );
      if (result === undefined) continue;
      if (!isContainer(result) && typeof result !== 'string') {
        throw wrongResult('prepare', plugin, `a config or undefined, not ${describeValue(result)}`, context.filePath);
      }
      value = result;
    }
    return value;
  }

  *prepareLayer(written: Written, lower: () => unknown): Task<Written> {
    const { filePath, keyPath, isData = false } = written;
    if (filePath === undefined) return written;
    const context = { filePath, keyPath, isData, lower };
    let { value } = written;
    for (const plugin of this.#having('prepareLayer')) {
      const result = yield* callHook(
        'prepareLayer',
        plugin,
        () => plugin.prepareLayer?.(value, context, this.#host),
        filePath,
      );
      if (result === undefined) continue;
      if (result === null || typeof result !== typeof value) {
        throw wrongResult('prepareLayer', plugin, `the type that it was given, not ${describeValue(result)}`, filePath);
      }
      value = result;
    }
    return { ...written, value };
  }

  *prepareEntry(entry: Entry): Task<Entry> {
    const { namer, preset, keyPath } = entry;
    if (typeof preset !== 'string') return entry;
    const { value } = yield* this.prepareLayer({ ...namer, value: preset, keyPath }, () => undefined);
    if (value !== '') return { ...entry, preset: value as string };
    const { filePath } = namer;
    throw fault('EXTENDS', `Cannot load ${filePath}: the name of the preset "${preset}" became empty.`, {
      filePath,
      keyPath,
    });
  }

  /** `merge` gives what the layers merge to so far. */
  *addLayers(merge: () => unknown, add: (written: Written) => void): Task<void> {
    for (const plugin of this.#having('addLayers')) {
      const lower = merge();
      const added = (yield* callHook('addLayers', plugin, () => plugin.addLayers?.(lower, this.#host))) ?? [];
      if (!Array.isArray(added) || !added.every((layer) => typeof layer?.name === 'string' && isObject(layer.value))) {
        throw wrongResult(
          'addLayers',
          plugin,
          'an array of layers, each with a string as "name" and an object as "value"',
        );
      }
      for (const { name, filePath, line, column, suggestion, sets, value } of added) {
        const details = Object.entries({ filePath, line, column, suggestion, sets }).filter(([, detail]) => detail);
        add({
          kind: 'variable',
          name,
          ...Object.fromEntries(details),
          value,
          keyPath: [],
          fromFile: fileInCwd(this.#settings),
        });
      }
    }
  }

  #having(hook: keyof Plugin): Plugin[] {
    return this.#settings.plugins.filter((plugin) => plugin[hook]);
  }
}
