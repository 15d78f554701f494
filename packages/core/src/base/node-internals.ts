// Every use that core makes of Node's undocumented parts. test/internals.test.js fails if one of them moves.
import { Module } from 'node:module';
import { dirname } from 'node:path';

export interface CommonJsModule extends Module {
  /** Runs a file through the `require` hooks. It is the only way to run CommonJS outside `require.cache`. */
  load(filePath: string): void;
  /** Receives the text after all hooks have changed it. */
  _compile(source: string, filePath: string, format?: string): void;
}

interface PlugAndPlay {
  resolveToUnqualified(name: string, fromFile: string): string | null;
}

type ModuleSystem = typeof Module & {
  _cache: Record<string, Module | undefined>;
  _extensions: Record<string, unknown>;
  _resolveFilename(specifier: string, parent: Module): string;
  _nodeModulePaths(directory: string): string[];
  globalPaths?: string[];
  findPnpApi?(fromFile: string): PlugAndPlay | null;
};

export const isNode = (): boolean => !process.versions.bun && !process.versions.deno;

/** Jest hands out a subclass, with a cache of its own and no hooks, but configs run in Node itself. */
export function moduleSystem(): ModuleSystem {
  const parent = Object.getPrototypeOf(Module);
  return (parent?._extensions ? parent : Module) as ModuleSystem;
}

/** The loaders of `require`, by extension. */
export function requireHooks(): Record<string, unknown> {
  return moduleSystem()._extensions;
}

export function requireCache(): Record<string, Module | undefined> {
  return moduleSystem()._cache;
}

/** The directories of `NODE_PATH`, and the like. */
export function globalPaths(): string[] {
  return moduleSystem().globalPaths ?? [];
}

/** Yarn adds this function. Calling it can run the `.pnp.cjs` of the file's project. */
export function findPnpApi(fromFile: string): PlugAndPlay | undefined {
  return moduleSystem().findPnpApi?.(fromFile) ?? undefined;
}

/** A CommonJS module outside `require.cache`, so that it is evaluated anew and can be freed. */
export function createModule(filename: string, parent?: Module): CommonJsModule {
  const system = moduleSystem();
  const paths = system._nodeModulePaths(dirname(filename));
  return Object.assign(new system(filename, parent) as CommonJsModule, { filename, paths });
}

/** Stands in for a module, which a package would keep alive as its parent. Bun has no such modules. */
function standInFor(filePath: string, paths: string[] | undefined): Module | undefined {
  return paths && !process.versions.bun ? Object.assign(createModule(filePath), { paths }) : undefined;
}

/** Node's own `require`, as from a file with these `module.paths`, which `createRequire` cannot be given. */
export function requireFrom(filePath: string, specifier: string, paths?: string[]): unknown {
  const parent = standInFor(filePath, paths);
  return parent ? parent.require(specifier) : moduleSystem().createRequire(filePath)(specifier);
}

/** What `requireFrom` would load. */
export function resolveFrom(filePath: string, specifier: string, paths?: string[]): string {
  const [system, parent] = [moduleSystem(), standInFor(filePath, paths)];
  return parent ? system._resolveFilename(specifier, parent) : system.createRequire(filePath).resolve(specifier);
}

/** Hands `compile` the text that the `require` hooks leave, and a function that has Node run it as CommonJS. */
export function interceptCompile(module: CommonJsModule, compile: (source: string, byNode: () => void) => void): void {
  const original = module._compile;
  module._compile = (source, filePath) => compile(source, () => original.call(module, source, filePath, 'commonjs'));
}

/** Runs source text as if it were that file, and returns its exports. */
export function runSource(source: string, filePath: string, format?: 'module'): Module['exports'] {
  const module = createModule(filePath);
  module._compile(source, filePath, format);
  return module.exports;
}

/** Runs an ES module beside a file, without a wait. Node keeps each under its name, so that is random. */
export function runModuleSource(source: string, besideFile: string): Record<string, unknown> {
  return runSource(source, `${besideFile}.${Math.random().toString(36).slice(2)}.mjs`, 'module');
}

/** How Node heads the stack of a compile error: the file and line, the source line, and a caret. */
export const STACK_HEADING: RegExp = /^(.+):(\d+)\n.*\n(?:([ \t]*)\^*\n)?/;

/** Node keeps the heading of an ES module's error aside, and adds it when the error leaves a `vm` script. */
export function stackWithHeading(error: Error): string {
  const { stack = '' } = error;
  if (STACK_HEADING.test(stack)) return stack;
  try {
    process.getBuiltinModule('node:vm').runInNewContext('throw error', { error });
  } catch {}
  const headed = error.stack ?? '';
  Reflect.set(error, 'stack', stack);
  return headed;
}
