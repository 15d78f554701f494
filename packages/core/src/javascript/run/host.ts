import { isInstalled } from '@proloader/common/paths';
import { realPathOf } from '../../files/disk.ts';
import { readText } from '../../files/text.ts';
import { reserve } from '../../limits/check.ts';
import { resolvePackage } from '../../packages/resolve.ts';
import { parseStrictJson } from '../../parse/json.ts';
import { runAsync, runSync, type Task } from '../../task/task.ts';
import type { EvaluateHost } from '../../types/evaluate-host.ts';
import { reachedFrom } from '../modules/local-module.ts';
import { isEsModule } from '../modules/module-kind.ts';
import { registry } from '../modules/registry.ts';
import type { RunScope } from '../modules/scope.ts';
import { moduleAt, readIncluded } from '../modules/unit.ts';
import { importModule } from '../runtime/import.ts';
import { startRun } from './active-run.ts';
import { runJavaScript } from './entry.ts';

/** Adds what the files in `dependencies` have imported or required so far. */
export function addImports(dependencies: Set<string>, { modules, observe }: RunScope): void {
  const roots = [...dependencies].flatMap((filePath) => modules.get(filePath) ?? []);
  for (const { filePath } of reachedFrom(roots)) dependencies.add(filePath);
  if (observe) for (const filePath of dependencies) observe(filePath);
}

/** What code needs from core while a plugin evaluates it. */
export function createHost(scope: RunScope, dependencies: Set<string>): EvaluateHost {
  // A plugin may go on using the host of a loader's first config for the others.
  const currentScope = (): RunScope => registry().running.findLast(({ modules }) => modules === scope.modules) ?? scope;

  function observe(path: string): void {
    scope.observe?.(path);
    if (isInstalled(path)) return;
    currentScope().unread.add(path);
    readIncluded(currentScope());
  }

  function read(filePath: string): string {
    const { text } = readText(filePath);
    moduleAt(filePath, currentScope(), text);
    return text;
  }

  function* runImported(realPath: string, sync: boolean): Task<unknown> {
    const endRun = startRun(scope);
    dependencies.add(realPath);
    try {
      return yield* runJavaScript(moduleAt(realPath, scope), scope, dependencies, sync);
    } finally {
      endRun();
      addImports(dependencies, scope);
    }
  }

  return {
    sync: scope.sync,
    loadKey: scope.modules,
    runJavaScript(filePath, kind) {
      const isAwaited = kind === 'import' && !scope.sync && isEsModule(moduleAt(filePath, scope), scope.observe);
      return isAwaited ? runAsync(runImported(filePath, false)) : runSync(runImported(filePath, true));
    },
    observe,
    importModule,
    readText: read,
    readJson: (filePath) => parseStrictJson(read(filePath), filePath),
    realPath: realPathOf,
    reserve,
    resolvePackage: (specifier, fromFile, kind) => resolvePackage(specifier, fromFile, kind, observe),
    addDependency(filePath) {
      observe(filePath);
      dependencies.add(filePath);
    },
  };
}
