import type * as Oxc from 'oxc-transform';
import { createRequire, ownRequire } from '../native-require.ts';

const ABI: Record<string, string> = { linux: '-gnu', win32: '-msvc' };

let oxc: typeof Oxc | undefined;

/** The package only picks a native binding and exports it again, which takes as long as loading the binding. */
function loadUsualBinding(): typeof Oxc | undefined {
  try {
    const name = `@oxc-transform/binding-${process.platform}-${process.arch}${ABI[process.platform] ?? ''}`;
    return createRequire(ownRequire().resolve('oxc-transform'))(name);
  } catch {
    return undefined;
  }
}

export function loadOxc(): typeof Oxc {
  oxc ??= loadUsualBinding() ?? (ownRequire()('oxc-transform') as typeof Oxc);
  return oxc;
}
