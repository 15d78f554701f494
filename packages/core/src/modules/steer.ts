// Decides whether a graph needs the resolve hook. Most never do.
import { moduleSystem } from '../runtime/internals.ts';
import { discover } from './graph.ts';
import { checkAllGroups } from './groups.ts';
import type { LocalModule } from './local-module.ts';
import { registry } from './registry.ts';
import type { RunScope } from './scope.ts';

/** True where a hook is cheap, can be removed, and also serves `require`. */
export function hasSyncHooks(): boolean {
  return 'registerHooks' in moduleSystem();
}

function leadsToNewVersion({ imports, isRedirected }: LocalModule): boolean {
  return isRedirected === true || [...imports].some(({ token }) => token);
}

/**
 * Makes the imports below `root` lead to the right versions, and returns the graph.
 * With `isRequired`, its declarations are linked at once, which no hook of Node 20 sees.
 */
export function steer(root: LocalModule, scope: RunScope, isRequired = false): LocalModule[] {
  const graph = discover(root, scope);
  if (process.versions.bun) return graph;
  const state = registry();
  const isOpen = graph.some((module) => module.isOpen);
  const importsLater = graph.some((module) => module.importsLater);
  const isReloaded = graph.some((module) => leadsToNewVersion(module) || (module.isOpen && module.token));
  if (isOpen) checkAllGroups(scope);

  const isWanted = hasSyncHooks()
    ? isReloaded || isOpen
    : (isReloaded || (isOpen && scope.observe !== undefined)) && (importsLater || !isRequired);
  if (isWanted) state.hook ??= (require('./hook.ts') as typeof import('./hook.ts')).registerHook();
  // A function of the config may call `import()` long after the load.
  if (state.hook && isReloaded && importsLater) state.hook.remove = undefined;
  if (isOpen && !state.hook) root.group.marks.add('blind');
  return graph;
}
