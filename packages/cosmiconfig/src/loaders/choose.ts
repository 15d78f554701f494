import { extname } from 'node:path';
import type { Loader, Loaders } from '../types.ts';

// These errors have no code, so callers tell them apart by the labels that cosmiconfig starts them with.

const keyOf = (file: string): string => extname(file) || 'noExt';
const loaderOf = (loaders: Loaders, file: string): unknown => loaders[keyOf(file)] ?? loaders.default;

function unusable(label: string, file: string, loader: unknown): Error {
  const state = loader === undefined ? 'is not set' : `is not a function but of type ${typeof loader}`;
  return new Error(`${label}.\nTo read ${file}, give a function as loaders["${keyOf(file)}"], which ${state}.`);
}

/** Throws where `loaders` has no function for the file. */
export function chooseLoader(loaders: Loaders, filepath: string): Loader {
  const loader = loaderOf(loaders, filepath);
  if (typeof loader === 'function') return loader as Loader;
  throw unusable(`No loader specified for extension "${keyOf(filepath)}"`, filepath, loader);
}

/** Refuses a search place that nothing could read, before any file is there. */
export function checkPlace(loaders: Loaders, place: string): void {
  const loader = loaderOf(loaders, place);
  if (typeof loader !== 'function') throw unusable(`Missing loader for extension "${place}"`, place, loader);
}
