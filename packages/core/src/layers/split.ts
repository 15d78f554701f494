import { isObject, ownValue } from '@proloader/common/values';
import { membersOf } from '../support/members.ts';
import type { KeyPath } from '../types/config.ts';
import type { SplitSettings, Splitting } from './blocks.ts';
import { optional } from './on-demand.ts';
import { type Written, wrongValue } from './written.ts';

/** One entry of `extends`. */
export interface Entry {
  preset: string | object;
  keyPath: KeyPath;
  namer: Written;
}

export interface Parts {
  entries: Entry[];
  /** The config itself, then its blocks that apply, lowest first, each without its directives. */
  layers: Written[];
}

function entriesOf(namer: Written): Entry[] {
  const named = ownValue(namer.value, 'extends') ?? [];
  return [named].flat().map((preset, index) => {
    const keys = Array.isArray(named) ? ['extends', index] : ['extends'];
    if (isObject(preset) || (typeof preset === 'string' && preset !== '')) {
      return { preset, namer, keyPath: namer.isString ? namer.keyPath : [...namer.keyPath, ...keys] };
    }
    throw wrongValue(namer, keys, 'a name or an array of names and config objects', preset);
  });
}

function withoutDirectives(value: unknown, settings: SplitSettings): unknown {
  if (!isObject(value)) return value;
  const directives = [
    settings.extends !== false && 'extends',
    settings.hasEnv && '$env',
    settings.blockReader?.key,
    // A tool's own `root` setting, such as a path, stays.
    settings.cascade && typeof value.root === 'boolean' && 'root',
  ].filter((key) => key && key in value) as string[];
  return directives.length > 0 ? membersOf(value, directives) : value;
}

/** Separates settings from the keys that speak to the loader. */
export function splitConfig(whole: Written, settings: SplitSettings, splitting: Splitting): Parts {
  const parts = settings.hasEnv || settings.blockReader ? optional().withBlocks(whole, settings, splitting) : [whole];
  return {
    entries: settings.extends === false ? [] : parts.flatMap(entriesOf),
    layers: parts.map((part) => ({ ...part, value: withoutDirectives(part.value, settings) })),
  };
}
