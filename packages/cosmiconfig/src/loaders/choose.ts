import { extname } from 'node:path';
import type { Loader, Loaders } from '../types.ts';

/** The error has no code, so callers tell it by the `label` that cosmiconfig starts it with. */
export function chooseLoader(loaders: Loaders, file: string, label?: string): Loader {
  const key = extname(file) || 'noExt';
  const loader = loaders[key] ?? loaders.default;
  if (typeof loader === 'function') return loader;
  const heading = label ?? `No loader specified for extension "${key}"`;
  const state = loader === undefined ? 'is not set' : `is not a function but of type ${typeof loader}`;
  throw new Error(`${heading}.\nTo read ${file}, give a function as loaders["${key}"], which ${state}.`);
}
