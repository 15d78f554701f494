// CommonJS configs and their local files run in modules of their own. The host's cache serves packages.
import type { Module } from 'node:module';
import { basename, dirname, sep } from 'node:path';
import { attempt } from '@proloader/common/attempt';
import { readText } from '../../files/text.ts';
import { parseStrictJson } from '../../parse/json.ts';
import {
  createModule,
  interceptCompile,
  interceptRequire,
  requireFrom,
  resolveFrom,
  skipsCompile,
  standInFor,
} from '../../support/node-internals.ts';
import { borrowEntry, hostEntryOf, mayBeCommonJs, withHostEntry } from '../modules/cache-loans.ts';
import { discover, recordImport, urlOf } from '../modules/graph.ts';
import type { LocalModule } from '../modules/local-module.ts';
import { isEsModule } from '../modules/module-kind.ts';
import { registry, scopesRunning } from '../modules/registry.ts';
import { type Lookup, resolveLocal } from '../modules/resolve.ts';
import type { RunScope } from '../modules/scope.ts';
import { moduleAt, sharedModuleAt } from '../modules/unit.ts';
import { asRequired } from '../runtime/import.ts';
import { startRun } from './active-run.ts';
import { requireEsModule } from './es-module.ts';
import { routeImports } from './hook-policy.ts';

// Such a file is an ES module, unless a hook compiles it.
const DECLARATION = /^\s*(import|export)\b/m;

/** Gives our `require` to CommonJS that Node imports, and to what `createRequire` makes in a local file. */
function onRequire(instance: Module, specifier: string, natively: () => unknown): unknown {
  const { loans, hook } = registry();
  const { filename } = instance;
  if (loans.size > 0) hook?.flush?.();
  const isHosts = instance === hostEntryOf(filename);
  const scope = scopesRunning(filename).findLast(({ modules }) => !isHosts || modules.get(filename)?.token === '');
  const parent = scope?.modules.get(filename);
  if (!scope || !parent) {
    const target = loans.size > 0 ? attempt(() => resolveFrom(filename, specifier, instance.paths)) : undefined;
    return target ? withHostEntry(target, natively) : natively();
  }
  // The host shares what has the plain URL, and gets Node's own `require` there once the run is over.
  if (parent.token !== '') instance.require = (later) => requireFor(parent, instance, later, scope);
  return requireFor(parent, instance, specifier, scope);
}

/** Gets a graph ready for Node's own loader: its imports, its entries in `require.cache`, and its calls of `require`. */
export function prepare(graph: LocalModule[], scope: RunScope, isRequired = false): void {
  if (process.versions.bun) return;
  routeImports(graph, scope, isRequired, prepare);
  const state = registry();
  if (!state.running.includes(scope)) return;

  const versioned = graph.filter(({ token }) => token).map(({ filePath }) => filePath);
  // Node looks there for the names that CommonJS exports again, and for the targets of computed imports.
  const earlier = graph.some(({ token, isOpen }) => token || isOpen) ? scope.unit.earlierFiles : [];
  for (const filePath of [...versioned, ...earlier])
    if (mayBeCommonJs(filePath) && scope.modules.get(filePath)?.token !== '') borrowEntry(filePath, scope);
  if (state.loans.size > 0 || graph.some(({ text = '', isOpen }) => isOpen || /require/i.test(text)))
    state.stopInterceptingRequire ??= interceptRequire(onRequire);
}

function requireFor(parent: LocalModule, { paths }: Module, specifier: string, scope: RunScope): unknown {
  const fromFile = parent.filePath;
  if (typeof specifier !== 'string') return requireFrom(fromFile, specifier, paths);
  const lookup: Lookup = { specifier, kind: 'require', fromFile, paths };
  const target = resolveLocal(lookup, scope.observe);
  // Below a module that it shares with the host, a config shares CommonJS too.
  const isShared = parent.token === '' && !parent.commonJs;
  const module = target ? (isShared ? sharedModuleAt(target, scope, true) : moduleAt(target, scope)) : undefined;
  // A function of the config may call `require` after the load.
  const endRun = startRun(scope);
  try {
    recordImport(parent, lookup, target, module);
    if (!module) return requireFrom(fromFile, specifier, paths);
    if (isShared && !scope.unit.isIsolated && !DECLARATION.test(module.text ?? '')) discover(module, scope, 'require');
    return requireLocal(module, scope, fromFile);
  } catch (error) {
    // Node's error for a JSON file has no line.
    if (target?.endsWith('.json')) parseStrictJson(readText(target).text, target);
    throw error;
  } finally {
    endRun();
  }
}

function requireAsEsModule(known: LocalModule, scope: RunScope): unknown {
  const module = sharedModuleAt(known.filePath, scope, true);
  if (module !== known) Object.assign(known, { isScanned: true, imports: new Set([module]) });
  module.isRequired = true;
  const namespace = requireEsModule(module, scope, prepare);
  module.facade ??= asRequired(namespace, urlOf(module), module.filePath);
  return module.facade;
}

/** Requires a file through Node's own cache, where an import of it looks too. */
function requireShared(module: LocalModule, scope: RunScope, parentPath: string): unknown {
  const { filePath, token } = module;
  prepare(discover(module, scope, 'require'), scope);
  if (!token) return withHostEntry(filePath, () => requireFrom(parentPath, filePath));
  // Node would take a version that it has only scanned for one in a cycle, if it knew the specifier from before.
  return requireFrom(parentPath, [dirname(filePath), token, '..', basename(filePath)].join(sep));
}

/** Runs a file through the `require` hooks, unless it has run in this load or is kept from an earlier one. */
export function requireLocal(module: LocalModule, scope: RunScope, parentPath: string = process.execPath): unknown {
  const { filePath, text, token, commonJs } = module;
  if (commonJs) return commonJs.exports;
  if (text === undefined) readText(filePath);
  const isLeftToNode = token !== undefined || skipsCompile(filePath);
  if (isLeftToNode && isEsModule(module, scope.observe)) return requireAsEsModule(module, scope);
  return token === undefined ? runPrivately(module, scope, parentPath) : requireShared(module, scope, parentPath);
}

function runPrivately(module: LocalModule, scope: RunScope, parentPath: string): unknown {
  const { filePath, text = '' } = module;
  // With no parent, a file that checks `module.parent` would take itself for the main script.
  const instance = createModule(filePath, standInFor(parentPath));
  module.commonJs = instance;
  module.initialExports = instance.exports;
  instance.require = (specifier) => requireFor(module, instance, specifier, scope);
  interceptCompile(instance, (source, format, compileAs) => {
    // A hook such as @babel/register may have turned an ES module into CommonJS.
    const isAsWritten = source.length - text.length <= 1 && source.endsWith(text);
    if (isAsWritten && isEsModule(module, scope.observe)) {
      module.commonJs = undefined;
      instance.exports = requireAsEsModule(module, scope);
      return;
    }
    // Any import in the text of a compiled file is the business of its hook.
    if (!isAsWritten) module.isScanned = true;
    if (/\bimport\s*[(/]|createRequire/.test(source)) prepare(discover(module, scope, 'core'), scope);
    module.isScanned = true;
    // Node remembers the "type" of a package after it has changed.
    return compileAs(isAsWritten && format === 'module' ? 'commonjs' : format);
  });
  try {
    instance.load(filePath);
    module.isScanned = true;
    return instance.exports;
  } catch (error) {
    module.commonJs = undefined;
    throw error;
  }
}
