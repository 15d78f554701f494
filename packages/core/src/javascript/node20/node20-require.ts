// `require` of an ES module passes no hook here.
import { settle, type Task } from '../../task/task.ts';
import { discover, urlOf } from '../modules/graph.ts';
import { type LocalModule, reachedFrom } from '../modules/local-module.ts';
import { usePlainInstances } from '../modules/plain-instances.ts';
import type { RunScope } from '../modules/scope.ts';
import { sharedModuleAt } from '../modules/unit.ts';
import { importModule } from '../runtime/import.ts';

type Prepare = (graph: LocalModule[], scope: RunScope) => void;

const inline = (source: string): string => `data:text/javascript,${encodeURIComponent(source)}`;

/** Call this before a module is required. It throws where that would give an old version of an import. */
export function requireWithoutHook(root: LocalModule, scope: RunScope): void {
  if (root.imported || root.linkFailure !== undefined) return;
  const imported = reachedFrom(root.declared, 'declared');
  try {
    usePlainInstances(root, imported, scope);
  } catch (error) {
    if (root.isRequired) scope.unit.unlinked.add(root.filePath);
    throw error;
  }
}

/** Links a module through the hook, without running it. */
async function link(module: LocalModule, scope: RunScope, prepare: Prepare): Promise<void> {
  if (module.text === undefined) return;
  module.isRequired = true;
  const graph = discover(module, scope, 'import');
  if (module.declared.size === 0) return;
  prepare(graph, scope);
  // The first import throws, after all is linked and before the second runs.
  const source = `import ${JSON.stringify(inline('throw 0'))}; import ${JSON.stringify(urlOf(module))};`;
  const failure = await importModule(inline(source)).catch((error: unknown) => error);
  module.linkFailure = failure === 0 ? null : failure;
}

/** Runs a config once the ES modules that it is known to require are linked. CommonJS that meets another starts over. */
export function* linkingAhead(
  start: () => Task<unknown>,
  entry: LocalModule,
  scope: RunScope,
  prepare: Prepare,
): Task<unknown> {
  const { unlinked } = scope.unit;
  for (const filePath of unlinked) {
    yield* settle(link(sharedModuleAt(filePath, scope), scope, prepare), 'import');
    unlinked.delete(filePath);
  }
  try {
    return yield* start();
  } catch (error) {
    if (unlinked.size === 0 || entry.token !== undefined) throw error;
    return yield* linkingAhead(start, entry, scope, prepare);
  }
}
