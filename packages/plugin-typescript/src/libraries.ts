// The plugin's dependencies, which are loaded at first use.
import { realpathSync } from 'node:fs';
import type * as GetTsconfig from 'get-tsconfig';
import type * as Oxc from 'oxc-transform';
import { createRequire } from './native-require.ts';

/** A bundle of ES modules has no `__filename`. It may have been started through a symlink, or by another script. */
function ownLocation(): string {
  if (typeof __filename === 'string') return __filename;
  const [url] = /file:\/\/.*(?=:\d+:\d+)/.exec(String(new Error().stack).split('\n')[1] ?? '') ?? [];
  return url ?? realpathSync(process.argv[1] ?? process.execPath);
}

/** Loads a package from beside the running file, out of a bundler's sight. */
export const requireInstalled = (name: string): unknown => createRequire(ownLocation())(name);

let oxc: typeof Oxc | undefined;

/** No bundle can hold a native add-on. */
export function loadOxc(): typeof Oxc {
  oxc ??= requireInstalled('oxc-transform') as typeof Oxc;
  return oxc;
}

export function loadGetTsconfig(): typeof GetTsconfig {
  try {
    return require('get-tsconfig');
  } catch {
    // It requires built-ins, which a bundle of ES modules may be unable to do.
    return requireInstalled('get-tsconfig') as typeof GetTsconfig;
  }
}
