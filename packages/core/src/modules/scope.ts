import type { Observe } from '../packages/manifest.ts';
import type { Group, LocalModule } from './local-module.ts';

/** What the code files of one load share. */
export interface RunScope {
  sync: boolean;
  observe: Observe | undefined;
  /** Runs ES modules again although nothing has changed. */
  rerun: boolean;
  /** The one instance of each local file. */
  modules: Map<string, LocalModule>;
  /** The groups that this load has compared with the disk. */
  checked: WeakSet<Group>;
  /** Files that `require` loaded as ES modules, before a change dropped them. */
  requiredBefore: Set<string>;
}

export function createRunScope(sync: boolean, observe?: Observe, rerun = false): RunScope {
  return { sync, observe, rerun, modules: new Map(), checked: new WeakSet(), requiredBefore: new Set() };
}
