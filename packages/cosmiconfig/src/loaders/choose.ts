import { extname } from 'node:path';
import type { Loader, Loaders } from '../types.ts';

/** Throws where `loaders` has no function for the file. */
export function chooseLoader(loaders: Loaders, file: string): Loader {
  const key = extname(file) || 'noExt';
  const loader = loaders[key] ?? loaders.default;
  if (typeof loader === 'function') return loader;
  const cause = loader === undefined ? 'No loader is set' : `The loader is not a function but of type ${typeof loader}`;
  throw new Error(`${cause} for "${key}", so "${file}" cannot be read.\nSet loaders["${key}"] to a function.`);
}
