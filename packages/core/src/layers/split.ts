import { fault, type ProloadError } from '../errors/error.ts';
import type { KeyPattern } from '../keys/key-path.ts';
import { membersOf } from '../support/members.ts';
import { describeValue, isObject, ownValue } from '../support/values.ts';
import type { KeyPath, Layer } from '../types/config.ts';
import type { LoadOptions } from '../types/options.ts';
import { starts } from './places.ts';

export interface SplitSettings extends Pick<LoadOptions, 'extends' | 'env' | 'cascade'> {
  /** True where the `env` option is present, even as `undefined`. */
  hasEnv: boolean;
  pathKeys: readonly KeyPattern[];
}

/** A config with its directives, as a file, an entry of `extends` or an option holds it. */
export interface Written extends Layer {
  /** Where it starts in its file. */
  keyPath: KeyPath;
  /** Where its relative paths start. */
  directory: string;
}

/** One entry of `extends`. */
export interface Entry {
  preset: string | object;
  keyPath: KeyPath;
}

export interface Parts {
  entries: Entry[];
  /** The value's own layer, then that of its `$env` block. */
  layers: Layer[];
}

function wrongValue(written: Written, keys: KeyPath, expected: string, value: unknown): ProloadError {
  const { kind, filePath } = written;
  const name = keys.filter((key) => typeof key === 'string').join('.');
  const message = `Cannot load ${filePath ?? `the ${kind}`}: "${name}" must be ${expected}, not ${describeValue(value)}.`;
  return fault('INVALID', message, { filePath, keyPath: [...written.keyPath, ...keys] });
}

function entriesOf(written: Written): Entry[] {
  const named = ownValue(written.value, 'extends') ?? [];
  return [named].flat().map((preset, index) => {
    const keys = Array.isArray(named) ? ['extends', index] : ['extends'];
    if (isObject(preset) || (typeof preset === 'string' && preset !== '')) {
      return { preset, keyPath: [...written.keyPath, ...keys] };
    }
    throw wrongValue(written, keys, 'a name or a list of names and config objects', preset);
  });
}

function envBlocksOf(written: Written, env: string): Written[] {
  const blocks = ownValue(written.value, '$env') ?? {};
  if (!isObject(blocks)) throw wrongValue(written, ['$env'], 'an object with a block for each environment', blocks);
  const value = ownValue(blocks, env) ?? undefined;
  if (value === undefined) return [];
  if (!isObject(value)) throw wrongValue(written, ['$env', env], 'an object', value);
  return [{ ...written, env, value, keyPath: [...written.keyPath, '$env', env] }];
}

function withoutDirectives(value: unknown, settings: SplitSettings): unknown {
  if (!isObject(value)) return value;
  const directives = [
    settings.extends !== false && 'extends',
    settings.hasEnv && '$env',
    // A tool's own `root` setting, such as a path, stays.
    settings.cascade && typeof value.root === 'boolean' && 'root',
  ].filter((key) => key && key in value) as string[];
  return directives.length > 0 ? membersOf(value, directives) : value;
}

/** Makes the paths that `pathKeys` names absolute. */
export function toLayer(
  { keyPath, directory, ...layer }: Written,
  { pathKeys }: Pick<SplitSettings, 'pathKeys'>,
): Layer {
  if (pathKeys.length > 0) {
    const { resolvePaths } = require('../keys/path-keys.ts') as typeof import('../keys/path-keys.ts');
    layer.value = resolvePaths(layer.value, pathKeys, directory);
  }
  starts.set(layer, keyPath);
  return layer;
}

/** Separates settings from the keys that speak to the loader. */
export function splitLayer(whole: Written, settings: SplitSettings): Parts {
  const blocks = [whole, ...(settings.env === undefined ? [] : envBlocksOf(whole, settings.env))];
  return {
    entries: settings.extends === false ? [] : blocks.flatMap(entriesOf),
    layers: blocks.map((block) => toLayer({ ...block, value: withoutDirectives(block.value, settings) }, settings)),
  };
}
