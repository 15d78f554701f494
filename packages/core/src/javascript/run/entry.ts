// Has the runtime run a config, a preset, or a file that a plugin asks for.
import { createRequire } from 'node:module';
import { isInstalled } from '@proloader/common/paths';
import { isObject } from '@proloader/common/values';
import { type Namespace, requireCache } from '../../support/node-internals.ts';
import type { Task } from '../../task/task.ts';
import type { LocalModule } from '../modules/local-module.ts';
import { isEsModule } from '../modules/module-kind.ts';
import type { RunScope } from '../modules/scope.ts';
import { sharedModuleAt } from '../modules/unit.ts';
import { prepare, requireLocal } from './common-js.ts';
import { importEsModule, requireEsModule } from './es-module.ts';

// The text that each installed preset had when it was first loaded. While that stands, the host's instance serves.
const installedTexts = new Map<string, string | undefined>();

function isAsInstalled({ filePath, text }: LocalModule): boolean {
  if (!isInstalled(filePath)) return false;
  if (!installedTexts.has(filePath)) installedTexts.set(filePath, text);
  return installedTexts.get(filePath) === text;
}

/** A hook such as that of tsx may compile an ES module to CommonJS, whose exports Node then makes the default. */
function withoutHookWrapper(namespace: Namespace, filePath: string): unknown {
  const exported = namespace.default;
  if (!filePath.endsWith('.js') || !isObject(exported) || !Object.hasOwn(exported, '__esModule')) return namespace;
  const isCompiled = Object.entries(requireCache()).some(
    ([key, cached]) => key.startsWith(filePath) && cached?.exports === exported,
  );
  return isCompiled ? exported : namespace;
}

function* runEsModule(filePath: string, scope: RunScope, sync: boolean): Task<unknown> {
  const module = sharedModuleAt(filePath, scope, sync);
  // Other code of the unit would change what the module exports once more at each run.
  scope.unit.isKept = true;
  const namespace = sync ? requireEsModule(module, scope, prepare) : yield* importEsModule(module, scope, prepare);
  return withoutHookWrapper(namespace, filePath);
}

/** Takes the local files that `action` leaves in the host's cache out again, where they would go stale. */
function sweepingCache(filePath: string, dependencies: Set<string>, action: () => unknown): unknown {
  const { cache } = createRequire(filePath);
  const before = new Set(Object.keys(cache));
  try {
    return action();
  } finally {
    for (const added of Object.keys(cache)) {
      if (before.has(added) || isInstalled(added) || added.endsWith('.node')) continue;
      dependencies.add(added);
      delete cache[added];
    }
  }
}

function runCommonJs(module: LocalModule, scope: RunScope, dependencies: Set<string>): unknown {
  if (!process.versions.bun) return requireLocal(module, scope);
  // Bun has no modules outside its cache.
  const { filePath } = module;
  const require = createRequire(filePath);
  delete require.cache[filePath];
  return sweepingCache(filePath, dependencies, () => require(filePath));
}

/** Returns the namespace or `module.exports`. `dependencies` gains files that are in no graph. */
export function* runJavaScript(
  module: LocalModule,
  scope: RunScope,
  dependencies: Set<string>,
  sync: boolean,
): Task<unknown> {
  const { filePath } = module;
  if (isEsModule(module, scope.observe)) return yield* runEsModule(filePath, scope, sync);
  return isAsInstalled(module) ? createRequire(filePath)(filePath) : runCommonJs(module, scope, dependencies);
}

/** Loads a file through a `require` hook, which may give it a `require` of its own. */
export function runHooked(module: LocalModule, scope: RunScope, dependencies: Set<string>): unknown {
  return sweepingCache(module.filePath, dependencies, () => runCommonJs(module, scope, dependencies));
}
