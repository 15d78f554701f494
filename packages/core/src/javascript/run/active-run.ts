// What is in place while a config's code runs, and is taken away after it.
import { registry } from '../modules/registry.ts';
import type { RunScope } from '../modules/scope.ts';

/** Keeps the resolve hook, the interception of `require` and the cache's loans until the returned function is called. */
export function startRun(scope: RunScope): () => void {
  const state = registry();
  state.running.push(scope);
  return () => {
    state.hook?.flush?.();
    state.running.splice(state.running.lastIndexOf(scope), 1);
    if (!state.running.includes(scope)) for (const cleanUp of scope.cleanUps.splice(0)) cleanUp();
    if (state.running.length > 0) return;
    state.stopInterceptingRequire?.();
    state.stopInterceptingRequire = undefined;
    if (!state.hook?.remove) return;
    state.hook.remove();
    state.hook = undefined;
  };
}
