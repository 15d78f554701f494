// The plugin's dependencies, which are loaded at first use. No bundle can hold a native add-on, so they stay
// installed, and `traced` in package.json names them for file tracers.
import { realpathSync } from 'node:fs';
import { attempt } from '@proloader/common/calls';
import { failure } from '@proloader/common/mistakes';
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

/** `filePath` is the file that needs the library. */
export function loadOxc(filePath: string): typeof Oxc {
  try {
    oxc ??= requireInstalled('oxc-transform') as typeof Oxc;
  } catch (cause) {
    oxc = attempt(() => requireOxcBinding(ownLocation()) as typeof Oxc);
    const reason = `its compiler, the native add-on of oxc-transform for ${process.platform}-${process.arch}, did not load.`;
    const fix =
      'Install the dependencies again on this system, with optional ones, and run Node without --no-addons. A bundle needs oxc-transform installed beside it.';
    if (!oxc) throw failure('INVALID', filePath, reason, { fix, cause });
  }
  return oxc;
}

export function loadGetTsconfig(filePath: string): typeof GetTsconfig {
  try {
    return requireInstalled('get-tsconfig') as typeof GetTsconfig;
  } catch (cause) {
    const fix = 'Install the dependencies again. A bundle needs get-tsconfig installed beside it.';
    throw failure('INVALID', filePath, 'its reader, get-tsconfig, did not load.', { fix, cause });
  }
}
