import { realPathOf } from '../files/disk.ts';
import { readText } from '../files/text.ts';
import { moduleAt } from '../modules/groups.ts';
import { reachedFrom } from '../modules/local-module.ts';
import { isEsModule } from '../modules/module-kind.ts';
import type { RunScope } from '../modules/scope.ts';
import { resolvePackage } from '../packages/resolve.ts';
import { parseStrictJson } from '../parse/json.ts';
import { importModule } from '../runtime/import.ts';
import { runAsync, runSync, type Task } from '../task/task.ts';
import type { EvaluateHost } from '../types/evaluate-host.ts';
import { attend } from './attend.ts';
import { runCommonJs, runEsModule } from './javascript.ts';

/** Adds what the files in `dependencies` have imported or required so far. */
export function addImports(dependencies: Set<string>, { modules, observe }: RunScope): void {
  const roots = [...dependencies].flatMap((filePath) => modules.get(filePath) ?? []);
  for (const { filePath } of reachedFrom(roots)) dependencies.add(filePath);
  if (observe) for (const filePath of dependencies) observe(filePath);
}

/** What code needs from core while a plugin evaluates it. */
export function createHost(scope: RunScope, dependencies: Set<string>): EvaluateHost {
  const observe = (path: string): void => scope.observe?.(path);

  function* runImported(realPath: string, sync: boolean): Task<unknown> {
    const leave = attend(scope);
    dependencies.add(realPath);
    try {
      const module = moduleAt(realPath, scope);
      if (isEsModule(module, scope.observe)) return yield* runEsModule(module, scope, sync);
      return runCommonJs(module, { realPath, dependencies }, scope);
    } finally {
      leave();
      addImports(dependencies, scope);
    }
  }

  return {
    sync: scope.sync,
    loadKey: scope,
    runJavaScript(filePath, kind) {
      const isAwaited = kind === 'import' && !scope.sync && isEsModule(moduleAt(filePath, scope), scope.observe);
      return isAwaited ? runAsync(runImported(filePath, false)) : runSync(runImported(filePath, true));
    },
    observe,
    importModule,
    readText: (filePath) => readText(filePath).text,
    readJson: (filePath) => parseStrictJson(readText(filePath).text, filePath),
    realPath: realPathOf,
    reserve: (bytes, filePath) =>
      (require('../parse/big-file.ts') as typeof import('../parse/big-file.ts')).demandRoom(bytes, filePath),
    resolvePackage: (specifier, fromFile, kind) => resolvePackage(specifier, fromFile, kind, observe),
    addDependency(filePath) {
      observe(filePath);
      dependencies.add(filePath);
    },
  };
}
