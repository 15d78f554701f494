import { fault, type ProloadError } from '../errors/error.ts';
import type { Request } from '../options/request.ts';
import { describeValue, isObject, ownValue } from '../support/values.ts';
import type { Layer } from '../types/config.ts';

export interface Parts {
  /** The entries of `extends`. */
  presets: string[];
  /** The value's own layer, then that of its `$env` block. */
  layers: Layer[];
}

function wrongValue({ kind, filePath }: Layer, key: string, expected: string, value: unknown): ProloadError {
  const message = `Cannot load ${filePath ?? `the ${kind}`}: "${key}" must be ${expected}, not ${describeValue(value)}.`;
  return fault('INVALID', message, { filePath });
}

function presetsOf(layer: Layer): string[] {
  const entries = [ownValue(layer.value, 'extends') ?? []].flat();
  for (const entry of entries) {
    if (typeof entry !== 'string' || entry === '')
      throw wrongValue(layer, 'extends', 'a name or a list of names', entry);
  }
  return entries as string[];
}

function envLayersOf(layer: Layer, env: string): Layer[] {
  const blocks = ownValue(layer.value, '$env') ?? {};
  if (!isObject(blocks)) throw wrongValue(layer, '$env', 'an object with a block for each environment', blocks);
  const value = ownValue(blocks, env) ?? undefined;
  if (value === undefined) return [];
  if (!isObject(value)) throw wrongValue(layer, `$env.${env}`, 'an object', value);
  return [{ ...layer, env, value }];
}

function withoutDirectives(layer: Layer, request: Request): Layer {
  if (!isObject(layer.value)) return layer;
  const directives = [
    request.extends !== false && 'extends',
    request.env !== undefined && '$env',
    // A tool's own `root` setting, such as a path, stays.
    request.cascade && typeof layer.value.root === 'boolean' && 'root',
  ].filter((key) => key && key in (layer.value as object)) as string[];
  if (directives.length === 0) return layer;
  const value = { ...layer.value };
  for (const key of directives) delete value[key];
  return { ...layer, value };
}

/** Separates settings from the keys that speak to the loader. */
export function splitLayer(whole: Layer, request: Request): Parts {
  const layers = [whole, ...(request.env === undefined ? [] : envLayersOf(whole, request.env))];
  return {
    presets: request.extends === false ? [] : layers.flatMap(presetsOf),
    layers: layers.map((layer) => withoutDirectives(layer, request)),
  };
}
