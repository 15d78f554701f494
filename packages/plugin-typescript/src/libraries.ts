// The plugin's dependencies, which are loaded at first use. No bundle can hold a native add-on, so they stay
// installed, and `traced` in package.json names them for file tracers.
import { realpathSync } from 'node:fs';
import { attempt } from '@proloader/common/attempt';
import type * as GetTsconfig from 'get-tsconfig';
import type * as Oxc from 'oxc-transform';
import { createRequire, ownUrlInStack, requireOxcBinding } from './internals.ts';

/** A bundle may have been started through a symlink or by another script, so the script's path comes last. */
function ownLocation(): string {
  if (typeof __filename === 'string') return __filename;
  return ownUrlInStack() ?? realpathSync(process.argv[1] ?? process.execPath);
}

/** Loads a package from beside the running file, out of a bundler's sight. */
const requireInstalled = (name: string): unknown => createRequire(ownLocation())(name);

export const resolveInstalled = (name: string): string => createRequire(ownLocation()).resolve(name);

let oxc: typeof Oxc | undefined;

export function loadOxc(): typeof Oxc {
  try {
    oxc ??= requireInstalled('oxc-transform') as typeof Oxc;
  } catch (error) {
    oxc = attempt(() => requireOxcBinding(ownLocation()) as typeof Oxc);
    if (!oxc) throw error;
  }
  return oxc;
}

export const loadGetTsconfig = (): typeof GetTsconfig => requireInstalled('get-tsconfig') as typeof GetTsconfig;
