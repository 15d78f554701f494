import type { ConfigFile, Expansion } from './layers/expand.ts';
import type { LoadHooks } from './layers/hooks.ts';
import { type SplitSettings, splitLayer } from './layers/split.ts';
import { type MergeSettings, mergeLayers } from './merge/layers.ts';
import type { Task } from './task/task.ts';
import type { Config, Layer } from './types/config.ts';
import type { LoadOptions } from './types/options.ts';

export type Result = Config<unknown, string | undefined> | undefined;

interface CombineSettings extends SplitSettings, MergeSettings, Pick<LoadOptions, 'defaults' | 'overrides' | 'schema'> {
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
    value: mergeLayers(layers, settings),
    layers,
    dependencies: [...new Set([...expansion.dependencies, ...(hooks?.dependencies ?? [])])],
  };
  const { schema } = settings;
  if (!schema) return config;
  const { validate } = require('./validate/schema.ts') as typeof import('./validate/schema.ts');
  return { ...config, value: yield* validate(config, schema, settings) };
}
