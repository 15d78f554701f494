// The one resolve hook.
import { fileURLToPath } from 'node:url';
import { moduleSystem } from '../../support/node-internals.ts';
import { discover, recordImport } from '../modules/graph.ts';
import type { LocalModule } from '../modules/local-module.ts';
import { type ResolveHook, registry } from '../modules/registry.ts';
import { type Lookup, resolveLocal } from '../modules/resolve.ts';
import type { RunScope } from '../modules/scope.ts';
import { sharedModuleAt } from '../modules/unit.ts';
import { type Router, resolveStep, type Sighting } from '../modules/versioned-url.ts';
import { hasSyncHooks, node20 } from './node20.ts';

/** Gets a graph ready for Node's own loader. With `isRequired`, its declarations are linked at once. */
export type Prepare = (graph: LocalModule[], scope: RunScope, isRequired?: boolean) => void;

interface ResolveContext {
  parentURL?: string;
  conditions: Iterable<string>;
}
type Resolve = (specifier: string, context: ResolveContext) => { url: string };
type RegisterHooks = (hooks: { resolve(specifier: string, context: ResolveContext, next: Resolve): unknown }) => {
  deregister(): void;
};

/** Adds an import that only the hook saw to its unit, and returns the token of its target. */
function follow({ unit, parentPath, specifier, filePath }: Sighting, prepare: Prepare): string | undefined {
  const scope = registry().reported.get(unit);
  const parent = scope?.modules.get(parentPath);
  if (!scope || !parent) return undefined;
  const lookup: Lookup = { specifier, kind: 'import', fromFile: parentPath };
  const target = resolveLocal(lookup, scope.observe);
  const child = filePath === undefined ? undefined : sharedModuleAt(filePath, scope);
  recordImport(parent, lookup, target, child);
  if (child) prepare(discover(child, scope, 'import'), scope);
  return child?.token;
}

export function registerHook(prepare: Prepare, configPath: string): ResolveHook {
  const report = (sighting: Sighting): string | undefined => follow(sighting, prepare);
  if (!hasSyncHooks()) return node20().registerInHooksThread(report, configPath);

  const router: Router = { routes: registry().routes, report, toPath: fileURLToPath };
  const hooks = (moduleSystem() as unknown as { registerHooks: RegisterHooks }).registerHooks({
    resolve(specifier, context, next) {
      if (![...context.conditions].includes('import')) return next(specifier, context);
      const step = resolveStep(router, specifier, context.parentURL);
      const resolved = next(step.next().value, context);
      return { ...resolved, url: step.next(resolved.url).value };
    },
  });
  return { remove: () => hooks.deregister() };
}
