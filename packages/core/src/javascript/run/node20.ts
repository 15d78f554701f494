import { moduleSystem } from '../../support/node-internals.ts';

/** True from Node 22.15, where a hook is cheap, can be removed, and also serves `require`. */
export function hasSyncHooks(): boolean {
  return 'registerHooks' in moduleSystem();
}

/** What older versions need in its place. The first load of a config without presets never compiles it. */
export function node20(): typeof import('../node20/index.ts') {
  return require('../node20/index.ts') as typeof import('../node20/index.ts');
}
