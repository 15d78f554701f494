// Decides whether a graph needs the resolve hook, and tells the hook of it. Most graphs never do.
import { attempt } from '@proloader/common/attempt';
import { hostEntryOf } from '../modules/cache-loans.ts';
import type { LocalModule } from '../modules/local-module.ts';
import { isEsModule } from '../modules/module-kind.ts';
import { registry } from '../modules/registry.ts';
import type { RunScope } from '../modules/scope.ts';
import type { Route } from '../modules/versioned-url.ts';
import { type Prepare, registerHook } from './hook.ts';
import { hasSyncHooks } from './node20.ts';

function setRoute(key: string, route: Route): void {
  const { routes, hook } = registry();
  if (JSON.stringify(route) === JSON.stringify(routes.get(key))) return;
  routes.set(key, route);
  hook?.send?.(key, route);
}

/** True where `import()` gives the plain URL as its parent, which in CommonJS it always does, and needs the hook. */
function importsFromPlainUrl(module: LocalModule): boolean {
  if (module.token === '' && !module.commonJs) return module.isOpen === true;
  return module.importsLater === true && !attempt(() => isEsModule(module));
}

/** Takes the imports from a plain URL for the scope's. After its run, that holds only where the host cannot make any. */
function claimPlainUrl(module: LocalModule, scope: RunScope): void {
  const { filePath } = module;
  const { token } = scope.unit;
  setRoute(filePath, { unit: token });
  scope.cleanUps.push(() => {
    const isOursAlone = (module.commonJs || module.cacheEntry) && !hostEntryOf(filePath);
    if (!isOursAlone && registry().routes.get(filePath)?.unit === token) setRoute(filePath, {});
  });
}

function leadsToNewVersion({ imports, redirects, isOpen, token }: LocalModule, { unit }: RunScope): boolean {
  if (isOpen && (token || unit.isIsolated)) return true;
  return redirects !== undefined || [...imports].some((each) => each.token);
}

/** Makes the imports in a graph lead to the right versions. */
export function routeImports(graph: LocalModule[], scope: RunScope, isRequired: boolean, prepare: Prepare): void {
  const state = registry();
  for (const module of graph) {
    const { filePath, token, isOpen, redirects } = module;
    if (token === undefined && !module.importsLater) continue;
    setRoute(`${scope.unit.token} ${filePath}`, { token, isOpen, redirects, isIsolated: scope.unit.isIsolated });
    if (token === '' && !state.routes.has(filePath)) setRoute(filePath, {});
    if (importsFromPlainUrl(module) && state.running.includes(scope)) claimPlainUrl(module, scope);
  }

  const open = graph.filter(({ isOpen }) => isOpen);
  const importsLater = graph.some((module) => module.importsLater);
  const isReloaded = graph.some((module) => leadsToNewVersion(module, scope));
  const isWanted = hasSyncHooks()
    ? isReloaded || open.length > 0
    : (isReloaded || (open.length > 0 && scope.observe !== undefined)) && (importsLater || !isRequired);
  if (open.length > 0) state.reported.set(scope.unit.token, scope);
  if (isWanted) state.hook ??= registerHook(prepare, scope.unit.configPath);
  // A function of the config may call `import()` long after the load.
  if (state.hook && isReloaded && importsLater) state.hook.remove = undefined;
  if (!state.hook) for (const module of open) module.isUnobserved = true;
}
