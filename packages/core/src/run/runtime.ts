// Core's use of module internals, and how Bun and Deno differ in them.
import { createRequire, Module } from 'node:module';
import { fault } from '../errors/error.ts';
import { withoutTypeWarnings } from './warnings.ts';

interface InternalModule extends Module {
  load(filePath: string): void;
  _compile(source: string, filePath: string, format?: 'module'): void;
}

export type Namespace = Record<string, unknown>;

/** The loaders of `require`, by extension. */
export function requireHooks(): Record<string, unknown> {
  return (Module as unknown as { _extensions: Record<string, unknown> })._extensions;
}

/** Bun has no modules outside its cache. */
export const hasPrivateModules: boolean = !process.versions.bun;

/** Runs a file anew, through the cache. */
export function requireAgain(filePath: string): Module['exports'] {
  const require = createRequire(filePath);
  delete require.cache[filePath];
  return require(filePath);
}

/** A CommonJS module outside `require.cache`, so that it is evaluated anew and can be freed. */
export function createModule(filePath: string): InternalModule {
  return new Module(filePath) as InternalModule;
}

let nativeImport: ((url: string) => Promise<Namespace>) | undefined;

export function importModule(url: string): Promise<Namespace> {
  // Compiled at run time, because bundlers rewrite `import()` and Jest forbids it.
  const importUrl = nativeImport ?? compileExports('module.exports = (url) => import(url);', `${process.execPath}.cjs`);
  nativeImport = importUrl;
  return withoutTypeWarnings(() => importUrl(url));
}

const requiredInDeno = new Set<string>();

export function importModuleSync(url: string, filePath: string): Namespace {
  if (process.versions.deno && requiredInDeno.has(filePath)) {
    const message = `Cannot load ${filePath} synchronously: Deno cannot require an ES module anew.\nHave the tool call load instead of loadSync.`;
    throw fault('ASYNC', message, { filePath });
  }
  if (process.versions.deno) requiredInDeno.add(filePath);
  if (process.versions.bun || process.versions.deno) return requireAgain(filePath);
  // `require` takes no query string, so a small ES module imports the URL for it.
  const source = `export * as namespace from ${JSON.stringify(url)};`;
  return withoutTypeWarnings(() => compileExports(source, `${filePath}.${uniqueToken()}.mjs`, 'module').namespace);
}

/** Random, not counted: two copies of core share the module cache of one process. */
export function uniqueToken(): string {
  return Math.random().toString(36).slice(2);
}

function compileExports(source: string, filePath: string, format?: 'module'): Module['exports'] {
  const module = createModule(filePath);
  module._compile(source, filePath, format);
  return module.exports;
}
