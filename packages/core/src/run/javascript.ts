import { createRequire } from 'node:module';
import { moduleAt } from '../modules/groups.ts';
import type { LocalModule } from '../modules/local-module.ts';
import { isEsModule } from '../modules/module-kind.ts';
import type { RunScope } from '../modules/scope.ts';
import { hasSyncHooks } from '../modules/steer.ts';
import { type Namespace, requireCache } from '../runtime/internals.ts';
import { isInstalled } from '../support/paths.ts';
import { isObject } from '../support/values.ts';
import { settle, type Task } from '../task/task.ts';
import { excuseEnvironment } from './attend.ts';
import { followRequires, requireLocal } from './common-js.ts';
import { clearOfImports, importEsModule, requireEsModule } from './es-module.ts';

export interface Entry {
  realPath: string;
  text?: string;
  /** Gains files that are in no graph. */
  dependencies: Set<string>;
}

// The text that each installed preset had when it was first loaded. While that stands, the host's instance serves.
const installedTexts = new Map<string, string | undefined>();

function isAsInstalled({ filePath, text }: LocalModule): boolean {
  if (!isInstalled(filePath)) return false;
  if (!installedTexts.has(filePath)) installedTexts.set(filePath, text);
  return installedTexts.get(filePath) === text;
}

/** A hook such as that of tsx may compile an ES module to CommonJS, whose exports Node then makes the default. */
function withoutHookWrapper(namespace: Namespace, { filePath }: LocalModule): unknown {
  const exported = namespace.default;
  if (!filePath.endsWith('.js') || !isObject(exported) || !Object.hasOwn(exported, '__esModule')) return namespace;
  const isCompiled = Object.entries(requireCache()).some(
    ([key, cached]) => key.startsWith(filePath) && cached?.exports === exported,
  );
  return isCompiled ? exported : namespace;
}

export function* runEsModule(known: LocalModule, scope: RunScope, sync: boolean): Task<unknown> {
  const module = sync ? clearOfImports(known, scope) : known;
  const namespace = sync
    ? requireEsModule(module, scope, followRequires)
    : yield* importEsModule(module, scope, followRequires);
  return withoutHookWrapper(namespace, module);
}

export function runCommonJs(module: LocalModule, entry: Entry, scope: RunScope): unknown {
  const excuse = excuseEnvironment(scope);
  const exports = process.versions.bun ? runThroughCache(module, entry) : requireLocal(module, scope);
  excuse();
  return exports;
}

/** Takes the local files that `action` leaves in the host's cache out again, where they would go stale. */
function sweepingCache({ realPath, dependencies }: Entry, action: () => unknown): unknown {
  const { cache } = createRequire(realPath);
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

/** Bun has no modules outside its cache. */
function runThroughCache({ filePath }: LocalModule, entry: Entry): unknown {
  const require = createRequire(filePath);
  delete require.cache[filePath];
  return sweepingCache(entry, () => require(filePath));
}

export function* runJavaScript(entry: Entry, scope: RunScope): Task<unknown> {
  const module = moduleAt(entry.realPath, scope, entry.text);
  if (!scope.sync && scope.requiredBefore.size > 0 && !hasSyncHooks() && !process.versions.bun) {
    const { linkAhead } = require('../modules/stale.ts') as typeof import('../modules/stale.ts');
    yield* settle(linkAhead(scope), 'import');
  }
  if (!isEsModule(module, scope.observe))
    return isAsInstalled(module) ? createRequire(module.filePath)(module.filePath) : runCommonJs(module, entry, scope);
  try {
    return yield* runEsModule(module, scope, scope.sync);
  } finally {
    moduleAt(entry.realPath, scope).group.marks.add('kept');
  }
}

/** Loads a file through a `require` hook, which may give it a `require` of its own. */
export function runHooked(entry: Entry, scope: RunScope): unknown {
  return sweepingCache(entry, () => runCommonJs(moduleAt(entry.realPath, scope, entry.text), entry, scope));
}
