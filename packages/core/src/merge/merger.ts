import type { Layer } from '../types/config.ts';
import { copy } from './copy.ts';
import type { Folds } from './fold.ts';
import type { MergeSettings } from './layers.ts';

export function merging(): typeof import('./merging.ts') {
  return require('./merging.ts') as typeof import('./merging.ts');
}

/** Leaves out empty `defaults` and `overrides`, unless a `merge` function expects to see them. */
function activeLayers(all: Layer[], { merge }: MergeSettings): Layer[] {
  const isIdle = ({ filePath, value }: Layer): boolean => !filePath && Reflect.ownKeys(value as object).length === 0;
  return merge || all.every(isIdle) ? all : all.filter((layer) => !isIdle(layer));
}

/** Merges the layers of one result. However often it is asked on the way, a user's function meets two layers once. */
export class Merger {
  readonly #settings: MergeSettings;
  readonly #folds: Folds = new Map();

  constructor(settings: MergeSettings) {
    this.#settings = settings;
  }

  /** What the layers so far merge to, for a plugin, which may change it. */
  preview(layers: Layer[]): unknown {
    if (layers.length === 0) return undefined;
    const value = this.#merge(layers);
    return this.#folds.size > 0 ? copy(value) : value;
  }

  /** Merges all layers, and notes in each how that was done, unless it is the default. */
  finish(layers: Layer[]): unknown {
    const value = this.#merge(layers);
    const { merge, arrays, mergeRules } = this.#settings;
    if (merge || arrays === 'replace' || mergeRules.length > 0) merging().recordMerge(layers, this.#settings, value);
    return value;
  }

  #merge(all: Layer[]): unknown {
    const layers = activeLayers(all, this.#settings);
    const top = layers.at(-1)?.value;
    if (Array.isArray(top)) return top;
    return layers.length === 1 ? copy(top) : merging().mergeLayers(layers, this.#settings, this.#folds);
  }
}
