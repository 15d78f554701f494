import { fault } from '../errors/error.ts';
import { admit, urlOf } from '../modules/graph.ts';
import { drop, moduleAt } from '../modules/groups.ts';
import { type LocalModule, readSource } from '../modules/local-module.ts';
import type { RunScope } from '../modules/scope.ts';
import { hasSyncHooks, steer } from '../modules/steer.ts';
import { importModule, importModuleSync } from '../runtime/import.ts';
import type { Namespace } from '../runtime/internals.ts';
import { settle, type Task } from '../task/task.ts';
import { excuseEnvironment } from './attend.ts';

/** Called with the graph before it runs, so that `require` in it can be followed. */
export type Prepare = (graph: LocalModule[]) => void;

/** A file that changed while it was loaded may have run in either state. */
function confirmTexts(root: LocalModule, graph: LocalModule[]): void {
  if (graph.some(({ filePath, text }) => readSource(filePath) !== text)) root.group.marks.add('spent');
}

export function* importEsModule(module: LocalModule, scope: RunScope, prepare: Prepare): Task<Namespace> {
  admit(module);
  const graph = steer(module, scope);
  prepare(graph);
  if (module.required) return module.required;
  if (module.imported) return yield* settle(module.imported, 'import', module.filePath);

  const excuse = excuseEnvironment(scope);
  module.importer = scope;
  module.imported = importModule(urlOf(module));
  try {
    const namespace = yield* settle(module.imported, 'import', module.filePath);
    confirmTexts(module, graph);
    excuse(module);
    return namespace;
  } catch (error) {
    module.group.marks.add('spent');
    throw error;
  } finally {
    module.importer = undefined;
  }
}

/** Node refuses to require a module while it imports it, so another load's import makes way. */
export function clearOfImports(module: LocalModule, scope: RunScope): LocalModule {
  if (![...module.group.members].some(({ importer }) => importer && importer !== scope)) return module;
  drop(module.group, scope);
  return moduleAt(module.filePath, scope);
}

function mayLinkOldInstances({ imported, linkFailure }: LocalModule, graph: LocalModule[]): boolean {
  if (!graph.some(({ token, isRedirected }) => token || isRedirected)) return false;
  const isLinked = imported !== undefined || linkFailure === null;
  return (
    Boolean(process.versions.deno) || (!hasSyncHooks() && !isLinked && graph.some(({ declared }) => declared.size))
  );
}

export function requireEsModule(module: LocalModule, scope: RunScope, prepare: Prepare): Namespace {
  admit(module);
  const graph = steer(module, scope, true);
  prepare(graph);
  if (module.required) return module.required;

  const { filePath, imported, linkFailure } = module;
  const excuse = excuseEnvironment(scope);
  try {
    if (linkFailure) throw linkFailure;
    if (mayLinkOldInstances(module, graph))
      (require('../modules/stale.ts') as typeof import('../modules/stale.ts')).refuseStaleImports(module);
    module.required = importModuleSync(urlOf(module), filePath);
  } catch (cause) {
    if (!imported) module.group.marks.add('spent');
    if ((cause as NodeJS.ErrnoException | undefined)?.code !== 'ERR_REQUIRE_ASYNC_MODULE') throw cause;
    const message = `Cannot load ${filePath} synchronously: it, or a module that it imports, uses top-level await.\nRemove the await, or load it with load or import instead of loadSync or require.`;
    throw fault('ASYNC', message, { filePath, cause });
  }
  confirmTexts(module, graph);
  excuse(imported ? undefined : module);
  return module.required;
}
