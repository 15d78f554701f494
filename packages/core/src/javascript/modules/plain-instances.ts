// Where `require` passes no hook, the files below it get the instances that have the plain URL.
import { fault } from '../../errors/error.ts';
import { hasChanged, type LocalModule, reachedFrom } from './local-module.ts';
import { registry } from './registry.ts';
import type { RunScope } from './scope.ts';
import { moduleAt } from './unit.ts';

/** Settles for those instances of `imported`, and throws where they are not of the files as they are now. */
export function usePlainInstances(root: LocalModule, imported: LocalModule[], scope: RunScope): void {
  const { plain } = registry();
  const bypassed = imported.filter(({ token }) => token);
  const instances = reachedFrom(bypassed.map((module) => plain.get(module.filePath) ?? module));
  const changed =
    instances.find((module) => hasChanged(module)) ?? [root, ...imported].find(({ redirects }) => redirects);
  if (changed) {
    const message = `Cannot load ${root.filePath} synchronously: ${changed.filePath} has changed since it was imported, and this runtime cannot reload it under loadSync or require.\nRestart the program, or use Node 22.15 or later, or have the tool call load instead of loadSync.`;
    throw fault('ASYNC', message, { filePath: root.filePath });
  }
  for (const module of bypassed) {
    root.isPartial = true;
    if (!plain.has(module.filePath)) plain.set(module.filePath, module);
    if (module !== root && !module.hasRun && !module.commonJs) module.token = '';
  }
  // They do not run again, so what they once required would be lost.
  for (const { filePath } of instances) root.imports.add(moduleAt(filePath, scope));
}
