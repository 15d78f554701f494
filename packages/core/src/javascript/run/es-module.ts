import { fault } from '../../errors/error.ts';
import type { Namespace } from '../../support/node-internals.ts';
import { settle, type Task } from '../../task/task.ts';
import { takeTurn } from '../modules/cache-loans.ts';
import { discover, urlOf } from '../modules/graph.ts';
import { type LocalModule, reachedFrom, readSource } from '../modules/local-module.ts';
import { usePlainInstances } from '../modules/plain-instances.ts';
import type { RunScope } from '../modules/scope.ts';
import { importModule, importModuleSync } from '../runtime/import.ts';
import type { Prepare } from './hook.ts';
import { hasSyncHooks, node20 } from './node20.ts';

/** Marks the modules that are about to run for the first time. Call the returned function with the outcome. */
function startModules(graph: LocalModule[], scope: RunScope): (hasFailed: boolean) => void {
  const starting = graph.filter(({ token, hasRun, importer }) => token !== undefined && !hasRun && !importer);
  for (const module of starting) module.importer = scope;
  return (hasFailed) => {
    for (const module of starting) {
      module.importer = undefined;
      module.hasRun = true;
      // Node repeats a failure, and a file that changed while it was loaded may have run in either state.
      module.isSpent = hasFailed || readSource(module.filePath) !== module.text;
    }
  };
}

export function* importEsModule(module: LocalModule, scope: RunScope, prepare: Prepare): Task<Namespace> {
  const graph = discover(module, scope, 'import');
  const endTurn = yield* takeTurn(graph, scope);
  const finish = startModules(graph, scope);
  let namespace: Namespace | undefined;
  try {
    prepare(graph, scope);
    if (!module.required) module.imported ??= importModule(urlOf(module));
    namespace = module.required ?? ((yield* settle(module.imported, 'import', module.filePath)) as Namespace);
    return namespace;
  } finally {
    finish(namespace === undefined);
    endTurn();
  }
}

export function requireEsModule(module: LocalModule, scope: RunScope, prepare: Prepare): Namespace {
  const { filePath, linkFailure } = module;
  const graph = discover(module, scope, 'require');
  if (!module.required && graph.some(({ token, redirects }) => token || redirects)) {
    if (process.versions.deno) usePlainInstances(module, reachedFrom([module], 'declared'), scope);
    else if (!hasSyncHooks() && module.declared.size > 0) node20().requireWithoutHook(module, scope);
  }
  prepare(graph, scope, true);
  if (module.required) return module.required;

  const finish = startModules(graph, scope);
  try {
    if (linkFailure) throw linkFailure;
    module.required = importModuleSync(urlOf(module), filePath);
  } catch (cause) {
    finish(true);
    if ((cause as NodeJS.ErrnoException | undefined)?.code !== 'ERR_REQUIRE_ASYNC_MODULE') throw cause;
    const message = `Cannot load ${filePath} synchronously: it, or a module that it imports, uses top-level await.\nRemove the await, or load it with load or import instead of loadSync or require.`;
    throw fault('ASYNC', message, { filePath, cause });
  }
  finish(false);
  return module.required;
}
