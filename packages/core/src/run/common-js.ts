// CommonJS configs and their local files run in modules of their own. The host's cache serves packages.
import { createRequire, type Module } from 'node:module';
import { basename, dirname, sep } from 'node:path';
import { readText } from '../files/text.ts';
import { admit, urlOf } from '../modules/graph.ts';
import { link, moduleAt } from '../modules/groups.ts';
import { type LocalModule, lookUp } from '../modules/local-module.ts';
import { isEsModule } from '../modules/module-kind.ts';
import { registry } from '../modules/registry.ts';
import type { RunScope } from '../modules/scope.ts';
import { steer } from '../modules/steer.ts';
import { parseStrictJson } from '../parse/json.ts';
import { asRequired } from '../runtime/import.ts';
import { beforeRequire, createModule, interceptCompile, skipsCompile } from '../runtime/internals.ts';
import { attend } from './attend.ts';
import { clearOfImports, requireEsModule } from './es-module.ts';

// Such a file is an ES module, unless a hook compiles it.
const DECLARATION = /^\s*(import|export)\b/m;

let isRequiringNatively = false;

function natively(action: () => unknown): unknown {
  isRequiringNatively = true;
  try {
    return action();
  } finally {
    isRequiringNatively = false;
  }
}

/** With no parent, a file that checks `module.parent` would take itself for the main script. */
const standInFor = (parentPath: string): Module => Object.assign(createModule(parentPath), { filename: parentPath });

/** Requires a file through Node's own cache, where an import of it looks too. */
function requireShared({ filePath, token }: LocalModule, parentPath: string): unknown {
  // Node would take a version that it has only scanned for one in a cycle, if it knew the specifier from before.
  const specifier = token ? [dirname(filePath), token, '..', basename(filePath)].join(sep) : filePath;
  return natively(() => standInFor(parentPath).require(specifier));
}

/** Gives our `require` to CommonJS that Node imports, and to what `createRequire` makes in a local file. */
function takeOver(instance: Module): void {
  const isOwnCall = isRequiringNatively;
  isRequiringNatively = false;
  const scope = isOwnCall ? undefined : registry().running.findLast(({ modules }) => modules.has(instance.filename));
  const module = scope?.modules.get(instance.filename);
  if (scope && module) instance.require = (specifier) => requireFrom(module, specifier, scope);
}

/** Follows `require` in a graph that Node's own loader is about to run. */
export function followRequires(graph: LocalModule[]): void {
  if (process.versions.bun || !graph.some(({ text }) => text && /require/i.test(text))) return;
  registry().stopNoticingRequire ??= beforeRequire(takeOver);
}

function requireAsEsModule(known: LocalModule, scope: RunScope): unknown {
  const module = clearOfImports(known, scope);
  module.isRequired = true;
  const namespace = requireEsModule(module, scope, followRequires);
  module.facade ??= asRequired(namespace, urlOf(module), module.filePath);
  return module.facade;
}

function requireFrom(parent: LocalModule, specifier: string, scope: RunScope): unknown {
  const target = typeof specifier === 'string' && lookUp(parent, { specifier, kind: 'require' }, scope.observe);
  if (!target) return natively(() => createRequire(parent.filePath)(specifier));
  const module = moduleAt(target, scope);
  link(parent, module);
  // Below a module that Node itself loaded, CommonJS is shared with the host, as Node shares it.
  if (parent.token !== undefined && !parent.commonJs && !DECLARATION.test(module.text ?? '')) admit(module);
  // A function of the config may call `require` after the load.
  const leave = attend(scope);
  try {
    return requireLocal(module, scope, parent.filePath);
  } catch (error) {
    // Node's error for a JSON file has no line.
    if (target.endsWith('.json')) parseStrictJson(readText(target).text, target);
    throw error;
  } finally {
    leave();
  }
}

/** Runs a file through the `require` hooks, unless it has run in this load or is kept from an earlier one. */
export function requireLocal(module: LocalModule, scope: RunScope, parentPath: string = process.execPath): unknown {
  const { filePath, text, token } = module;
  if (module.commonJs) {
    followRequires(steer(module, scope));
    return module.commonJs.exports;
  }
  if (text === undefined) readText(filePath);
  const isLeftToNode = token !== undefined || skipsCompile(filePath);
  if (isLeftToNode && isEsModule(module, scope.observe)) return requireAsEsModule(module, scope);
  if (token !== undefined) {
    followRequires(steer(module, scope));
    return requireShared(module, parentPath);
  }
  return runPrivately(module, scope, parentPath);
}

function runPrivately(module: LocalModule, scope: RunScope, parentPath: string): unknown {
  const { filePath, text = '' } = module;
  const instance = createModule(filePath, standInFor(parentPath));
  module.commonJs = instance;
  module.initialExports = instance.exports;
  instance.require = (specifier) => requireFrom(module, specifier, scope);
  interceptCompile(instance, (source, format, compileAs) => {
    // A hook such as @babel/register may have turned an ES module into CommonJS.
    const isAsWritten = source.length - text.length <= 1 && source.endsWith(text);
    if (isAsWritten && (format === 'module-typescript' || isEsModule(module, scope.observe))) {
      module.commonJs = undefined;
      instance.exports = requireAsEsModule(module, scope);
      return;
    }
    if (isAsWritten && /\bimport\s*[(/]/.test(source)) followRequires(steer(module, scope));
    if (source.includes('createRequire')) followRequires([module]);
    // Node remembers the "type" of a package after it has changed.
    return compileAs(isAsWritten && format === 'module' ? 'commonjs' : format);
  });
  try {
    instance.load(filePath);
    // Any other import in its text is the business of the hook that loaded it.
    module.isScanned = true;
    return instance.exports;
  } catch (error) {
    module.commonJs = undefined;
    throw error;
  }
}
