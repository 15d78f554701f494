import { fault, ProloadError } from '../errors/error.ts';
import { hasProloadCode } from '../errors/parse-error.ts';
import { isFile } from '../files/disk.ts';
import { readText } from '../files/text.ts';
import { isObject } from '../support/values.ts';
import { settle, type Task } from '../task/task.ts';
import type { Layer } from '../types/config.ts';
import type { LoadHost } from '../types/load-host.ts';
import type { LoadOptions } from '../types/options.ts';
import type { Plugin } from '../types/plugin.ts';
import { type SplitSettings, toLayer } from './split.ts';

export interface HookSettings
  extends Pick<LoadOptions, 'dataOnly' | 'schema' | 'observe'>,
    Pick<SplitSettings, 'pathKeys'> {
  namespace: string;
  baseDirectory: string;
  plugins: readonly Plugin[];
}

function* callHook<T>(hook: string, plugin: Plugin, call: () => T): Task<Awaited<T>> {
  try {
    return yield* settle(call(), `the ${hook} hook of ${plugin.name}`);
  } catch (cause) {
    if (cause instanceof ProloadError || !hasProloadCode(cause)) throw cause;
    throw new ProloadError({ ...(cause as object), message: (cause as Error).message, cause });
  }
}

/** Calls the hooks that plugins have for a whole result. */
export class LoadHooks {
  readonly dependencies: Set<string> = new Set();
  readonly #settings: HookSettings;
  readonly #host: LoadHost;

  constructor(settings: HookSettings) {
    const { namespace, baseDirectory, dataOnly = false, schema, observe } = settings;
    this.#settings = settings;
    this.#host = {
      namespace,
      cwd: baseDirectory,
      dataOnly,
      schema,
      observe: (path) => observe?.(path),
      readText(filePath) {
        observe?.(filePath);
        return isFile(filePath) ? readText(filePath).text : undefined;
      },
      addDependency: (filePath) => {
        observe?.(filePath);
        this.dependencies.add(filePath);
      },
    };
  }

  *beforeLoad(): Task<void> {
    for (const plugin of this.#settings.plugins)
      yield* callHook('beforeLoad', plugin, () => plugin.beforeLoad?.(this.#host));
  }

  /** Appends to `layers`. `merge` gives what they merge to so far. */
  *addLayers(layers: Layer[], merge: () => unknown): Task<void> {
    for (const plugin of this.#settings.plugins) {
      if (!plugin.addLayers) continue;
      const lower = layers.length > 0 ? merge() : undefined;
      const added = (yield* callHook('addLayers', plugin, () => plugin.addLayers?.(lower, this.#host))) ?? [];
      if (!Array.isArray(added) || !added.every((layer) => typeof layer?.name === 'string' && isObject(layer.value))) {
        const expected = 'an array of layers, each with a string as "name" and an object as "value"';
        throw fault('INVALID', `The addLayers hook of ${plugin.name} must return ${expected}.`);
      }
      for (const { name, filePath, value } of added) {
        const layer = { kind: 'variable' as const, name, ...(filePath && { filePath }), value };
        layers.push(toLayer({ ...layer, keyPath: [], directory: this.#settings.baseDirectory }, this.#settings));
      }
    }
  }
}
