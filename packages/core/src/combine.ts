import type { ConfigFile, Expansion } from './layers/expand.ts';
import type { LoadHooks } from './layers/hooks.ts';
import { type SplitSettings, splitLayer } from './layers/split.ts';
import { activeLayers, type MergeSettings, mergeLayers } from './merge/layers.ts';
import type { ParseSettings } from './parse/data.ts';
import type { Task } from './task/task.ts';
import type { Config, Layer } from './types/config.ts';
import type { LoadOptions } from './types/options.ts';

export type Result = Config<unknown, string | undefined> | undefined;

interface CombineSettings
  extends SplitSettings,
    MergeSettings,
    ParseSettings,
    Pick<LoadOptions, 'defaults' | 'overrides' | 'schema'> {
  namespace: string;
  baseDirectory: string;
}

function optionLayers(kind: 'defaults' | 'overrides', settings: CombineSettings): Layer[] {
  const value = settings[kind];
  if (!value) return [];
  const { layers } = splitLayer({ kind, value, keyPath: [], directory: settings.baseDirectory }, settings);
  if (kind === 'defaults') return layers;
  const { withoutUnset } = require('./layers/overrides.ts') as typeof import('./layers/overrides.ts');
  return layers.map((layer) => ({ ...layer, value: withoutUnset(layer.value as object) }));
}

function servesUncopied(config: NonNullable<Result>, top: ConfigFile | undefined, settings: CombineSettings): boolean {
  const data = top?.source.largeData;
  if (!data || activeLayers(config.layers, settings).some(({ value }) => value !== config.value)) return false;
  const { detachFromData } = require('./source/large-data.ts') as typeof import('./source/large-data.ts');
  return detachFromData(config, data, settings);
}

/** Puts the files' layers between those of the options and the plugins, merges them all, and validates the value. */
export function* combine(
  top: ConfigFile | undefined,
  expansion: Expansion,
  hooks: LoadHooks | undefined,
  settings: CombineSettings,
): Task<Result> {
  const layers = [...optionLayers('defaults', settings), ...expansion.layers];
  if (hooks) yield* hooks.addLayers(layers, () => mergeLayers(layers, settings));
  layers.push(...optionLayers('overrides', settings));
  if (layers.length === 0) return undefined;

  const config = {
    filePath: top?.filePath,
    raw: top?.source.raw,
    value: top?.source.value as unknown,
    layers,
    dependencies: [...new Set([...expansion.dependencies, ...(hooks?.dependencies ?? [])])],
  };
  if (!servesUncopied(config, top, settings)) config.value = mergeLayers(layers, settings);
  if (settings.schema) {
    const { validate } = require('./validate/schema.ts') as typeof import('./validate/schema.ts');
    config.value = yield* validate(config, settings.schema, settings);
  }
  return config;
}
