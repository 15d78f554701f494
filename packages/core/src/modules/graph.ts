// Follows the imports of a module before it runs, and gives each file the URL that it will have.
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { uniqueToken } from '../runtime/import.ts';
import { requireCache } from '../runtime/internals.ts';
import { link, moduleAt, retain } from './groups.ts';
import { type LocalModule, lookUp } from './local-module.ts';
import { registry, setRoute } from './registry.ts';
import { scanImports } from './scan.ts';
import type { RunScope } from './scope.ts';

export function urlOf({ filePath, token }: LocalModule): string {
  return pathToFileURL(filePath).href + (token ? `?proloader=${token}` : '');
}

/** Hands a version to the ES module loader. Only a file's first version gets the plain URL. */
export function admit(module: LocalModule, givenToken?: string): void {
  if (module.token !== undefined) return;
  const { filePath, group, commonJs } = module;
  const { plain, routes } = registry();
  // Bun forgets a module when its entry in the cache goes.
  const isFirst = routes.get(filePath)?.token === undefined || process.versions.bun;
  module.token = givenToken ?? (isFirst ? '' : uniqueToken());
  if (!module.token) plain.set(filePath, module);
  setRoute(filePath, { token: module.token, isLive: true });
  if (commonJs) requireCache()[filePath] = commonJs;
  retain(group);
}

/** True where a symlink or an entry of `imports` now leads elsewhere than when Node first saw it. */
function hasMoved(specifier: string, fromFile: string, target: string): boolean {
  const { firstTargets } = registry();
  const key = `${dirname(fromFile)}\0${specifier}`;
  if (!firstTargets.has(key)) firstTargets.set(key, target);
  return firstTargets.get(key) !== target;
}

function scan(module: LocalModule, scope: RunScope): void {
  const { filePath, text = '' } = module;
  const { declared, called, isComputed } = scanImports(filePath.endsWith('.json') ? '' : text);
  const redirects: Record<string, string> = {};
  module.isScanned = true;
  module.importsLater = isComputed || called.length > 0;
  module.isOpen = isComputed;

  for (const specifier of new Set([...declared, ...called])) {
    const target = lookUp(module, { specifier, kind: 'import' }, scope.observe);
    // Another hook, such as that of tsx, may find what looks missing.
    if (target === null) module.isOpen = true;
    if (!target) continue;
    const child = moduleAt(target, scope);
    link(module, child);
    admit(child);
    if (declared.includes(specifier)) module.declared.add(child);
    if (hasMoved(specifier, filePath, target)) redirects[specifier] = pathToFileURL(target).href;
  }
  module.isRedirected = Object.keys(redirects).length > 0;
  if (module.isOpen || module.imports.size > 0) setRoute(filePath, { isOpen: module.isOpen, redirects });
}

/** Returns the module and every local file below it that is known so far. */
export function discover(root: LocalModule, scope: RunScope): LocalModule[] {
  const reached = new Set([root]);
  for (const module of reached) {
    if (!module.isScanned) scan(module, scope);
    if (!scope.modules.has(module.filePath)) scope.modules.set(module.filePath, module);
    for (const child of module.imports) reached.add(child);
  }
  return [...reached];
}
