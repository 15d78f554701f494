// Follows the imports of a module before it runs, and gives each file the URL that it will have.
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { requireCache } from '../../support/node-internals.ts';
import { requiredByHost } from './host-requires.ts';
import { addImport, type LocalModule } from './local-module.ts';
import { registry, scopesRunning } from './registry.ts';
import { type Lookup, resolveLocal, type Target } from './resolve.ts';
import { scanImports } from './scan.ts';
import type { RunScope } from './scope.ts';
import { sharedModuleAt } from './unit.ts';

export function urlOf({ filePath, token }: LocalModule): string {
  return pathToFileURL(filePath).href + (token ? `?proloader=${token}` : '');
}

/** Hands a version to Node's own loader. */
export function admit(module: LocalModule, token: string, { unit }: RunScope): void {
  const { plain, environment } = registry();
  module.token = token;
  module.origin = { token: unit.token, environment: environment.changes };
  if (token) return;
  plain.set(module.filePath, module);
  if (module.commonJs) requireCache()[module.filePath] = module.commonJs;
}

/** The plain URL serves the host too, so nothing that it imports may be led elsewhere. */
function needsToken({ filePath, commonJs, redirects, imports }: LocalModule): boolean {
  const isTaken = registry().plain.has(filePath) || (commonJs !== undefined && filePath in requireCache());
  return isTaken || redirects !== undefined || [...imports].some(({ token }) => token);
}

function admitAll(modules: LocalModule[], scope: RunScope): void {
  const isVersioned = scope.unit.isIsolated || modules.some(needsToken);
  for (const module of modules) {
    // Bun has no versions, but forgets a module when its entry in the cache goes.
    if (isVersioned && process.versions.bun) delete requireCache()[module.filePath];
    admit(module, isVersioned && !process.versions.bun ? scope.unit.token : '', scope);
  }
}

/** True where a symlink or an entry of `imports` now leads elsewhere than when Node first saw it. */
function hasMoved({ specifier, fromFile }: Lookup, target: string): boolean {
  const { firstTargets } = registry();
  const key = `${dirname(fromFile)}\0${specifier}`;
  if (!firstTargets.has(key)) firstTargets.set(key, target);
  return firstTargets.get(key) !== target;
}

/** Returns the files that Node's own loader runs for the module. */
function scan(module: LocalModule, scope: RunScope, isRequired: boolean): LocalModule[] {
  const { filePath, text = '' } = module;
  const { declared, called, isComputed } = scanImports(filePath.endsWith('.json') ? '' : text);
  module.isScanned = true;
  module.importsLater = isComputed || called.length > 0;
  module.isOpen = isComputed;

  const imports = [...declared, ...called].map(
    (specifier): Lookup => ({ specifier, kind: 'import', fromFile: filePath }),
  );
  const requires = module.commonJs || scope.unit.isIsolated ? [] : requiredByHost(module);
  return [...imports, ...requires].flatMap((lookup) => {
    const target = resolveLocal(lookup, scope.observe);
    const child = target ? sharedModuleAt(target, scope, isRequired) : undefined;
    addImport(module, lookup, target, child);
    // Another hook, such as that of tsx, may find what looks missing.
    if (target === null) module.isOpen = true;
    if (child && lookup.kind === 'import') {
      if (declared.includes(lookup.specifier)) module.declared.add(child);
      if (hasMoved(lookup, child.filePath))
        module.redirects = { ...module.redirects, [lookup.specifier]: pathToFileURL(child.filePath).href };
    }
    return child ?? [];
  });
}

/** Returns the module and every local file below it that is known so far. CommonJS that core runs gets no URL. */
export function discover(root: LocalModule, scope: RunScope, loader: 'import' | 'require' | 'core'): LocalModule[] {
  const graph = new Set([root]);
  const loadedByNode = new Set(loader === 'core' ? [] : [root]);
  for (const module of graph) {
    if (!module.isScanned) for (const child of scan(module, scope, loader === 'require')) loadedByNode.add(child);
    for (const child of module.imports) graph.add(child);
  }
  admitAll(
    [...loadedByNode].filter(({ token }) => token === undefined),
    scope,
  );
  return [...graph];
}

/**
 * Records an import that no scan foresaw. Where several loads are running the importer, any of them may have asked.
 * What a shared function loads for a later config, such as that config's package.json, belongs to that config alone.
 */
export function recordImport(parent: LocalModule, lookup: Lookup, target: Target, child?: LocalModule): void {
  const { running } = registry();
  const isSpelled = parent.text?.includes(lookup.specifier);
  const importers = scopesRunning(parent.filePath).flatMap(({ modules, entryPath = '' }) => {
    const module = modules.get(parent.filePath);
    const isFirstUse = running.some(({ unit }) => unit.token === module?.origin?.token);
    return module?.origin ? [isSpelled || isFirstUse ? module : (modules.get(entryPath) ?? module)] : [];
  });
  for (const importer of parent.commonJs || importers.length === 0 ? [parent] : importers)
    addImport(importer, lookup, target, child);
}
