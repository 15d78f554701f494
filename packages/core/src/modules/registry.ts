// What the ES module loader of this process holds. It never forgets a URL, so a changed file needs a new one.
import { moduleSystem } from '../runtime/internals.ts';
import type { LocalModule } from './local-module.ts';
import type { Route } from './route.ts';
import type { RunScope } from './scope.ts';

export interface ResolveHook {
  /** Tells the hook of a new route. */
  send?(filePath: string, route: Route): void;
  /** Takes in what the hook has seen so far. */
  flush?(): void;
  /** Absent where the hook cannot be removed, or must stay. */
  remove?: (() => void) | undefined;
}

interface Registry {
  /** The newest version of each file whose group the loader has a part of. */
  current: Map<string, LocalModule>;
  /** The version of each file that has the plain URL. */
  plain: Map<string, LocalModule>;
  /** Where each specifier first led, which Node goes on believing. */
  firstTargets: Map<string, string>;
  routes: Map<string, Route>;
  /** The scopes whose code is running, once for each run. */
  running: RunScope[];
  hook?: ResolveHook | undefined;
  stopNoticingRequire?: (() => void) | undefined;
}

// Two copies of core share one loader, so they must share this too.
const KEY = Symbol.for('@proloader/core/registry@1');

export function registry(): Registry {
  const holder = moduleSystem() as unknown as { [KEY]?: Registry };
  holder[KEY] ??= { current: new Map(), plain: new Map(), firstTargets: new Map(), routes: new Map(), running: [] };
  return holder[KEY];
}

export function setRoute(filePath: string, changes: Partial<Route>): void {
  const { routes, hook } = registry();
  const before = routes.get(filePath);
  const route = { ...before, ...changes };
  if (JSON.stringify(route) === JSON.stringify(before)) return;
  routes.set(filePath, route);
  hook?.send?.(filePath, route);
}
