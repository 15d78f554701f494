import { isBuiltin } from 'node:module';
import { extname, isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isModuleNamespaceObject } from 'node:util/types';
import { attempt } from '@proloader/common/calls';
import { importKindOf } from '@proloader/common/formats';
import { failure } from '@proloader/common/mistakes';
import { isInstalled, toPath } from '@proloader/common/paths';
import { isNode, moduleSystem, requireCache, requireFrom, runSource } from '../../base/node-internals.ts';
import { isFile } from '../../read/disk.ts';
import type { Observe } from '../../read/packages.ts';
import { isHooked, moduleTypeOf, withoutWarnings } from '../compile/language.ts';
import type { Attributes } from '../compile/outline.ts';
import { needsAsync } from '../link/link.ts';
import type { Loaded, LocalFile, OpaqueModule } from '../link/modules.ts';
import { resolveByRuntime, runBeside } from '../resolve/as-node.ts';
import type { Target } from '../resolve/targets.ts';
import { isConstantExport } from './constants.ts';

type Namespace = Record<string, unknown>;

let importsUnderWay = 0;

/** Whether a hook of the host's may serve a name for which we found no file. Bun and Deno are left to try. */
export function isKnownToRuntime(specifier: string, fromFile: string): boolean {
  const url = isNode() ? attempt(() => resolveByRuntime(specifier, fromFile)) : '';
  return url !== undefined && (!url.startsWith('file:') || isFile(toPath(url)));
}

/** Before Node 22.15, a sync import passes no hook, such as Yarn's, and fails on a file that an async one is reading. */
function canImportSync(): boolean {
  if (!isNode() || !process.features.require_module) return false;
  return 'registerHooks' in moduleSystem() || (!process.versions.pnp && importsUnderWay === 0);
}

/** True for what `import` refuses, or would load a second time. */
function needsRequire(filePath: string): boolean {
  if (/\.(json|node)$/.test(filePath)) return true;
  return !process.versions.bun && isHooked(filePath) && moduleTypeOf(filePath, () => {}) !== 'module';
}

// Where an ES module that Node 20 loads imports CommonJS that throws, Node also rejects a promise that nobody can
// handle. A package with a missing dependency would so end a watcher.
const expected: unknown[] = [];
const unrelated: unknown[] = [];

function onRejection(reason: unknown): void {
  // With no other listener, it must still end the process.
  if (!expected.includes(reason) && process.listenerCount('unhandledRejection') === 1) unrelated.push(reason);
}

/** Throw the error only after this is done, or a caller that fails to handle it would go unreported too. */
async function ignoreDuplicateRejection(error: unknown): Promise<void> {
  if (!process.version.startsWith('v20.')) return;
  if (expected.push(error) === 1) process.on('unhandledRejection', onRejection);
  await process.getBuiltinModule('node:timers/promises').setImmediate();
  expected.shift();
  if (expected.length > 0) return;
  process.off('unhandledRejection', onRejection);
  for (const reason of unrelated.splice(0)) Promise.reject(reason);
}

function asRequired(exports: unknown, id: string): Loaded {
  if (isModuleNamespaceObject(exports)) return { exports, format: 'module' };
  return { exports, format: isBuiltin(id) ? 'builtin' : id.endsWith('.json') ? 'json' : 'commonjs' };
}

/** Node finds only some of the names that CommonJS exports, so its own exports are kept too. */
function asImported(namespace: Namespace, filePath = ''): Loaded {
  const required = requireCache()[filePath];
  const isCommonJs = required !== undefined && required.exports === namespace.default;
  return isCommonJs
    ? { exports: namespace.default, format: 'commonjs', namespace }
    : { exports: namespace, format: 'module' };
}

function notCode(filePath: string, fromFile: string): Error {
  const fix = 'Read that file with node:fs, or name it in "extends" if it is a config.';
  return failure('INVALID', fromFile, `it imports ${filePath}, which is not JavaScript, TypeScript or JSON.`, { fix });
}

const mayBeCode = (filePath: string): boolean =>
  /^(\.[cm]?[jt]s|\.json|\.node|)$/.test(extname(filePath)) || isHooked(filePath);

export function createPackage(
  target: Omit<Target, 'isLocal'>,
  fromFile: string,
  attributes?: Attributes,
): OpaqueModule {
  const { filePath, suffix, name } = target;
  const kind = importKindOf(target.interop);
  const url = filePath && pathToFileURL(filePath).href + suffix;
  // `import` would take the other build of a package that was found under the conditions of `require`.
  const specifier = (isNode() && kind === 'import' ? (name ?? url) : (url ?? name)) as string;
  const isRequired = filePath ? needsRequire(filePath) : isBuiltin(specifier);
  const quietly = filePath && !isInstalled(filePath) ? withoutWarnings : <T>(action: () => T): T => action();

  function explain(error: unknown): never {
    const { code } = Object(error);
    if (code === 'ERR_REQUIRE_ASYNC_MODULE') throw needsAsync(fromFile, filePath ?? specifier, error);
    throw code === 'ERR_UNKNOWN_FILE_EXTENSION' && filePath && !mayBeCode(filePath)
      ? notCode(filePath, fromFile)
      : error;
  }

  function loadSync(): Loaded {
    if (!isRequired && kind === 'import' && canImportSync()) {
      const clause = attributes ? ` with ${JSON.stringify(attributes)}` : '';
      const { namespace } = runBeside(`export * as namespace from ${JSON.stringify(specifier)}${clause};`, fromFile);
      return asImported(namespace as Namespace, filePath);
    }
    // `require` would run a file of any other kind as JavaScript.
    if (filePath && !mayBeCode(filePath) && !process.versions.bun) throw notCode(filePath, fromFile);
    const id = filePath ?? specifier;
    return asRequired(requireFrom(fromFile, kind === 'require' ? (name ?? id) : id), id);
  }

  async function loadAsync(): Promise<void> {
    // Compiled at run time, because bundlers rewrite `import()` and Jest forbids it.
    const importFrom = runSource('module.exports = (name, options) => import(name, options);', fromFile);
    importsUnderWay++;
    try {
      const namespace = await quietly(() => importFrom(specifier, attributes && { with: attributes }));
      module.loaded ??= asImported(namespace, filePath);
    } catch (error) {
      await ignoreDuplicateRejection(error);
      explain(error);
    } finally {
      importsUnderWay--;
    }
  }

  const module: OpaqueModule = {
    kind: 'opaque',
    isConstant: (exported) => filePath !== undefined && isConstantExport(filePath, exported),
    load(sync) {
      if (!sync && !isRequired) return loadAsync();
      try {
        module.loaded = quietly(loadSync);
      } catch (error) {
        explain(error);
      }
      return undefined;
    },
  };
  return module;
}

/**
 * Bun runs TypeScript, and its `require` hooks, only through its cache. It forgets a module whose entry goes, so the
 * local files that a load adds are taken out again.
 */
export function createBunModule(file: LocalFile, observe: Observe): OpaqueModule {
  const { filePath, suffix } = file;
  const module = createPackage({ filePath, suffix, interop: 'require' }, filePath);
  const { load } = module;
  module.load = (sync) => {
    const before = new Set(Object.keys(requireCache()));
    function sweep(): void {
      for (const added of Object.keys(requireCache())) {
        if (before.has(added) || isInstalled(added) || !isAbsolute(added) || added.endsWith('.node')) continue;
        observe(added);
        file.uses.add(added);
        delete requireCache()[added];
      }
    }
    let loading: Promise<void> | undefined;
    try {
      loading = load(sync)?.finally(sweep);
      return loading;
    } finally {
      if (!loading) sweep();
    }
  };
  return module;
}
