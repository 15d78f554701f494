// The plugin's dependencies, which are loaded at first use. No bundle can hold a native add-on, so they stay
// installed, and `traced` in package.json names them for file tracers.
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

/**
 * oxc-transform is an ES module, which `require` refuses under `--no-experimental-require-module` and some hooks.
 * It only exports its native binding again, so that serves there.
 */
function requireOxcBinding(): unknown {
  const abi = ({ linux: '-gnu', win32: '-msvc' } as Record<string, string>)[process.platform] ?? '';
  const besideOxc = createRequire(createRequire(ownLocation()).resolve('oxc-transform'));
  return besideOxc(`@oxc-transform/binding-${process.platform}-${process.arch}${abi}`);
}

export function loadOxc(): typeof Oxc {
  try {
    oxc ??= requireInstalled('oxc-transform') as typeof Oxc;
  } catch (error) {
    try {
      oxc = requireOxcBinding() as typeof Oxc;
    } catch {
      throw error;
    }
  }
  return oxc;
}

export const loadGetTsconfig = (): typeof GetTsconfig => requireInstalled('get-tsconfig') as typeof GetTsconfig;
