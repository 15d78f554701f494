// Every use that core makes of Node's undocumented parts. test/internals.test.js fails if one of them moves.
import { Module } from 'node:module';

export type Namespace = Record<string, unknown>;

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
  globalPaths?: string[];
  findPnpApi?(fromFile: string): PlugAndPlay | null;
};

/** Jest hands out a subclass, with a cache of its own and no hooks, but configs run in Node itself. */
export function moduleSystem(): ModuleSystem {
  const parent = Object.getPrototypeOf(Module);
  return (parent?._extensions ? parent : Module) as ModuleSystem;
}

/** The loaders of `require`, by extension. */
export function requireHooks(): Record<string, unknown> {
  return moduleSystem()._extensions;
}

/** Where Node looks up CommonJS that an ES module imports. */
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
export function createModule(filePath: string, parent?: Module): CommonJsModule {
  return new (moduleSystem())(filePath, parent) as CommonJsModule;
}

/** A module that has not run, and is not intercepted. */
export function standInFor(filename: string, paths: string[] = []): Module {
  return Object.assign(createModule(filename), { filename, paths, require: moduleSystem().prototype.require });
}

/** Node's own `require`, as from a file with these `module.paths`, which `createRequire` cannot be given. */
export function requireFrom(filePath: string, specifier: string, paths?: string[]): unknown {
  return standInFor(filePath, paths).require(specifier);
}

/** What `requireFrom` would load. */
export function resolveFrom(filePath: string, specifier: string, paths?: string[]): string {
  return moduleSystem()._resolveFilename(specifier, standInFor(filePath, paths));
}

type Compile = (source: string, format: string | undefined, compileAs: (format?: string) => unknown) => unknown;

/** Hands `compile` the text that the `require` hooks leave for Node, and the format that Node takes it for. */
export function interceptCompile(module: CommonJsModule, compile: Compile): void {
  const original = module._compile;
  module._compile = (source, filePath, format) =>
    compile(source, format, (chosen) => original.call(module, source, filePath, chosen));
}

/** True where an ES module would not reach `_compile`: in Deno, and for `.mjs` in early releases of Node 20.19. */
export function skipsCompile(filePath: string): boolean {
  const loader = filePath.endsWith('.mjs') ? (requireHooks()['.mjs'] as { name: string } | undefined) : undefined;
  return Boolean(process.versions.deno) || loader?.name === 'loadESMFromCJS';
}

/** Runs source text that has no file, and returns its exports. */
export function runSource(source: string, filePath: string, format?: 'module'): Module['exports'] {
  const module = createModule(filePath);
  module._compile(source, filePath, format);
  return module.exports;
}

/**
 * Hands `handle` each call of `require` from a module that has no `require` of its own.
 * No documented hook sees `require` on Node 20. Returns the function that ends this.
 */
export function interceptRequire(
  handle: (module: Module, specifier: string, natively: () => unknown) => unknown,
): () => void {
  const { prototype } = moduleSystem();
  const original = prototype.require;
  let isActive = true;
  function intercept(this: Module, specifier: string): unknown {
    const natively = (): unknown => original.call(this, specifier);
    return isActive && this && !Object.hasOwn(this, 'require') ? handle(this, specifier, natively) : natively();
  }
  prototype.require = intercept;
  return () => {
    isActive = false;
    if (prototype.require === intercept) prototype.require = original;
  };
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
