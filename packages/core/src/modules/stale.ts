// `require` on Node 20 passes no hook, so each import below it gets the instance that has the plain URL.
// In Deno, so does the required file itself.
import { fault } from '../errors/error.ts';
import { importModule } from '../runtime/import.ts';
import { admit, urlOf } from './graph.ts';
import { moduleAt } from './groups.ts';
import { hasChanged, type LocalModule, reachedFrom } from './local-module.ts';
import { registry } from './registry.ts';
import type { RunScope } from './scope.ts';
import { steer } from './steer.ts';

/** Throws where those instances are not of the files as they are now. */
export function refuseStaleImports(root: LocalModule): void {
  const { plain } = registry();
  const graph = reachedFrom([root], 'declared');
  const imported = process.versions.deno ? graph : graph.flatMap(({ declared }) => [...declared]);
  const bypassed = imported.filter(({ token }) => token);
  const instances = reachedFrom(bypassed.map((module) => plain.get(module.filePath) ?? module));
  const changed = instances.find((module) => hasChanged(module)) ?? graph.find((module) => module.isRedirected);
  if (changed) {
    const message = `Cannot load ${root.filePath} synchronously: ${changed.filePath} has changed since it was imported, and this runtime cannot reload it under loadSync or require.\nRestart the program, or use Node 22.15 or later, or have the tool call load instead of loadSync.`;
    throw Object.assign(fault('ASYNC', message, { filePath: root.filePath }), { isStale: true });
  }
  for (const module of bypassed) if (!plain.has(module.filePath)) plain.set(module.filePath, module);
  if (bypassed.length > 0) root.group.marks.add('partial');
}

const inline = (source: string): string => `data:text/javascript,${encodeURIComponent(source)}`;

/** Links the ES modules that CommonJS required last time, through the hook, without running them. */
export async function linkAhead(scope: RunScope): Promise<void> {
  for (const filePath of scope.requiredBefore) {
    scope.requiredBefore.delete(filePath);
    const module = moduleAt(filePath, scope);
    if (module.text === undefined) continue;
    module.isRequired = true;
    admit(module);
    const graph = steer(module, scope);
    if (graph.length === 1) continue;
    // The first import throws, after all is linked and before the second runs.
    const source = `import ${JSON.stringify(inline('throw 0'))}; import ${JSON.stringify(urlOf(module))};`;
    const failure = await importModule(inline(source)).catch((error: unknown) => error);
    module.linkFailure = failure === 0 ? null : failure;
  }
}
