// What is in place while a config's code runs, and is taken away after it.
import { readEnvironment } from '../modules/groups.ts';
import type { Group, LocalModule } from '../modules/local-module.ts';
import { registry } from '../modules/registry.ts';
import type { RunScope } from '../modules/scope.ts';

/** Keeps the resolve hook and the interception of `require` until the returned function is called. */
export function attend(scope: RunScope): () => void {
  const state = registry();
  state.running.push(scope);
  return () => {
    state.hook?.flush?.();
    state.running.splice(state.running.indexOf(scope), 1);
    if (state.running.length > 0) return;
    state.stopNoticingRequire?.();
    state.stopNoticingRequire = undefined;
    if (!state.hook?.remove) return;
    state.hook.remove();
    state.hook = undefined;
  };
}

function publishedGroups({ modules }: RunScope): Set<Group> {
  return new Set([...modules.values()].map(({ group }) => group).filter(({ marks }) => marks.has('published')));
}

/**
 * What a load's own code does to `process.env` is no reason to run its ES modules again. Call this before such code,
 * and the returned function after it, with the ES module that has just run, if any.
 */
export function excuseEnvironment(scope: RunScope): (ran?: LocalModule) => void {
  const earlier = publishedGroups(scope);
  const before = earlier.size > 0 ? readEnvironment() : '';
  return (ran) => {
    const groups = publishedGroups(scope);
    const after = groups.size > 0 ? readEnvironment() : '';
    for (const group of groups) {
      const { environments } = group;
      // Otherwise the host has changed it since the group ran.
      const isOwn = !earlier.has(group) || environments.includes(before);
      if (group === ran?.group) group.environments = [after];
      else if (isOwn && !environments.includes(after)) group.environments = [environments[0] ?? after, after];
    }
  };
}
