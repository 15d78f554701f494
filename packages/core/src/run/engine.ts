// What the rest of core asks of the engine. It is the entry of a lazy file, which a load of data never needs.
import { extname, resolve } from 'node:path';
import { attempt, remembered } from '@proloader/common/calls';
import { extensionsOf, isJavaScript } from '@proloader/common/formats';
import { toPath } from '@proloader/common/paths';
import { isObject } from '@proloader/common/values';
import { hasProloadCode, type ProloadError } from '../base/errors.ts';
import { runAsync, runSync, settle, type Task } from '../base/task.ts';
import { readJson } from '../read/data.ts';
import { realPathOf } from '../read/disk.ts';
import { type Observe, resolvePackage } from '../read/packages.ts';
import { mistakes, readText } from '../read/text.ts';
import type { Compiler, EvaluateHost, FileHost } from '../types/compiler.ts';
import type { RunResult } from '../types/config.ts';
import type { RunOptions } from '../types/options.ts';
import type { Plugin } from '../types/plugin.ts';
import { isEsModule, moduleTypeOf } from './compile/language.ts';
import { compileFailureOf } from './compile/syntax-errors.ts';
import { type Content, forgetFaulty, reachedFrom, readCode, textOf } from './files.ts';
import { exportsOf } from './link/bindings.ts';
import type { LocalFile, Module } from './link/modules.ts';
import { Registry } from './registry.ts';
import { Resolver, type Target } from './resolve/targets.ts';
import { createPackage } from './runtime/packages.ts';

export { requireHooks } from '../base/node-internals.ts';

interface RunSettings {
  observe?: Observe | undefined;
  /** Absolute paths. */
  shared: readonly string[];
  plugins: readonly Plugin[];
  /** The plugin that wins a file's extension. */
  pluginFor(filePath: string): Plugin | undefined;
}

/** A config or a preset, as one load runs it. */
export interface Entry {
  filePath: string;
  realPath: string;
  /** The real path of that load's config. */
  configPath: string;
  sync: boolean;
  /** Gains the local files that the code imports. */
  dependencies: Set<string>;
  /** The plugin that claims it. */
  plugin?: Plugin | undefined;
  /** True where Node is to load it if it is an ES module. */
  isNative?: boolean | undefined;
}

interface Evaluated {
  exports: unknown;
  /** The object that `module.exports` started as. */
  initialExports?: unknown;
}

/**
 * A parse error for code that does not compile. Any other error, a SyntaxError that code threw too, stays the same
 * object, and gains the config's path if it has none.
 */
function locateError(thrown: unknown, { filePath, realPath }: Entry): unknown {
  if (hasProloadCode(thrown)) {
    const { filePath: culprit = realPath, line } = thrown as ProloadError;
    return mistakes().adoptError(thrown, culprit, line ? textOf(culprit) : undefined);
  }
  const error: Error & { filePath?: unknown } = Object(thrown);
  const failure = compileFailureOf(error);
  const text = failure && textOf(failure.filePath);
  if (failure && text !== undefined) return mistakes().parseError({ ...failure, text });
  if (error.filePath === undefined) Reflect.set(error, 'filePath', filePath);
  return thrown;
}

/** How a plugin looks at files. */
function createFileHost(observe: Observe): FileHost {
  return {
    observe,
    readText: (filePath) => readText(filePath).text,
    readJson,
    realPath: realPathOf,
    resolvePackage: (specifier, fromFile, kind) => resolvePackage(specifier, fromFile, kind, observe),
  };
}

/** Runs each local file once, for a load or a loader. Nothing here outlives the values that they made. */
export class Run {
  readonly #observe: Observe;
  readonly #resolver: Resolver;
  readonly #registry: Registry;
  readonly #compilers = new Map<Plugin, Compiler | undefined>();
  /** The configs and presets of the loads that have failed. */
  readonly #doubted = new Set<LocalFile>();

  constructor({ shared, plugins, pluginFor, observe = () => {} }: RunSettings) {
    const compilerFor = (filePath?: string): Compiler | undefined =>
      this.#compilerOf(filePath ? pluginFor(filePath) : plugins.findLast(({ compiler }) => compiler));
    this.#observe = observe;
    this.#resolver = new Resolver({ observe, shared, compilerFor });
    this.#registry = new Registry(this.#resolver, observe);
  }

  evaluate(entry: Entry, content: Content): Task<Evaluated> {
    return this.#track(entry, () => this.#exportsOf(entry, content));
  }

  /** What a config file exports. It is undefined for CommonJS that exports nothing. */
  *runConfig(entry: Entry, content: Content): Task<unknown> {
    const { exports, initialExports } = yield* this.evaluate(entry, content);
    if (!isObject(exports)) return exports;
    if (exports === initialExports && Reflect.ownKeys(exports).length === 0) return undefined;
    // Compilers such as swc leave the `__esModule` mark out.
    const isHooked = !isJavaScript(entry.realPath) && !entry.plugin?.evaluate && !entry.plugin?.compiler;
    const isLoneDefault = isHooked && !exports.__esModule && Object.keys(exports).join() === 'default';
    return isLoneDefault ? { __esModule: true, default: exports.default } : exports;
  }

  /** Waits for what `produce` gives: a file's export, or the result of its factory. Either may import more files. */
  awaitValue(entry: Entry, origin: string, produce: () => unknown): Task<unknown> {
    return this.#track(entry, () => settle(produce(), origin, entry.filePath));
  }

  /** Takes the config, and then the presets, of a load that has failed. The fix may be in any file that they reach. */
  doubt(realPaths: string[]): void {
    this.#noteFailure(realPaths.slice(0, 1));
    for (const file of this.#filesAt(realPaths)) this.#doubted.add(file);
  }

  /** Call this before a load, when the user has had time for the fix. */
  forgetFaulty(): void {
    if (this.#doubted.size === 0) return;
    forgetFaulty(this.#registry.files, this.#doubted);
    this.#doubted.clear();
    // A compiler may have read the faulty file, such as a tsconfig.
    this.#compilers.clear();
  }

  /** Runs code of a file, and notes what it has imported, or that it has failed. */
  *#track<T>(entry: Entry, start: () => Task<T>): Task<T> {
    try {
      const result = yield* start();
      this.#noteImports(entry);
      return result;
    } catch (error) {
      this.#noteFailure([entry.realPath]);
      throw locateError(error, entry);
    }
  }

  *#exportsOf(entry: Entry, content: Content): Task<Evaluated> {
    const evaluated = entry.plugin?.evaluate?.(content.text, entry.realPath, this.#hostFor(entry));
    const exports = yield* settle(evaluated, 'its export', entry.filePath);
    if (exports !== undefined) return { exports };
    const module = yield* this.#enter(entry, content);
    return { exports: exportsOf(module), initialExports: module.initialExports };
  }

  /** Runs a file unless it has run, and returns its module. */
  *#enter({ realPath, configPath, sync, plugin, isNative }: Entry, content: Content): Task<Module> {
    const isEsm = (): boolean => isJavaScript(realPath) && isEsModule(content.text, realPath, this.#observe);
    const loader = this.#resolver.classify(realPath, false, configPath, this.#compilerOf(plugin));
    const target: Target = { ...loader, filePath: realPath, suffix: '', interop: 'node' };
    const access = { isRequired: !isJavaScript(realPath), configPath, content };
    const own = isNative && isEsm() ? undefined : this.#registry.open(target, access);
    const isImported = own ? own.kind === 'source' : isEsm();
    const module = own ?? createPackage({ ...target, interop: isImported ? 'node' : 'require' }, realPath);

    if (sync || !isImported) yield* this.#registry.execute(module, true);
    else yield* settle(runAsync(this.#registry.execute(module, false)), 'import', realPath);
    return module;
  }

  /** Adds to its dependencies the local files that they have imported or required so far. */
  #noteImports({ dependencies }: Entry): void {
    const reached = new Set<LocalFile | string>();
    for (const file of this.#filesAt([...dependencies])) {
      if (!reached.has(file)) for (const used of reachedFrom([file])) reached.add(used);
    }
    for (const used of reached) dependencies.add(typeof used === 'string' ? used : used.filePath);
  }

  #noteFailure(realPaths: string[]): void {
    for (const file of this.#filesAt(realPaths)) file.hasFailed = true;
  }

  #filesAt(realPaths: string[]): LocalFile[] {
    return realPaths.flatMap((realPath) => this.#registry.files.get(realPath) ?? []);
  }

  #hostFor({ configPath, sync, dependencies }: Entry): EvaluateHost {
    const host = createFileHost(this.#observe);
    const enter = this.#enter.bind(this);
    function addDependency(filePath: string): void {
      host.observe(filePath);
      dependencies.add(filePath);
    }
    function* runJavaScript(realPath: string, isSync: boolean): Task<unknown> {
      addDependency(realPath);
      const entry = { filePath: realPath, realPath, configPath, sync: isSync, dependencies };
      return exportsOf(yield* enter(entry, readCode(realPath)));
    }
    return {
      ...host,
      sync,
      addDependency,
      runJavaScript: (filePath, kind) =>
        sync || kind === 'require' ? runSync(runJavaScript(filePath, true)) : runAsync(runJavaScript(filePath, false)),
    };
  }

  #compilerOf(plugin: Plugin | undefined): Compiler | undefined {
    if (!plugin?.compiler) return undefined;
    return remembered(this.#compilers, plugin, () =>
      plugin.compiler?.({
        ...createFileHost(this.#observe),
        // A broken package.json does not stop a compiled file from loading.
        moduleTypeOf: (filePath) => attempt(() => moduleTypeOf(filePath, this.#observe)),
        importerOf: (filePath) => this.#registry.files.get(filePath)?.importer?.filePath,
      }),
    );
  }
}

/** Runs a file in a run of its own. */
export function* runAlone(location: string | URL, options: RunOptions, sync: boolean): Task<RunResult> {
  const { plugin, text, shared = [], native, observe } = options;
  const filePath = resolve(toPath(location));
  observe?.(filePath);
  const realPath = realPathOf(filePath);
  const dependencies = new Set([realPath]);
  const content = plugin && text !== undefined ? { text, encoding: 'utf-8' as const } : readCode(filePath);
  const run = new Run({
    observe,
    shared: shared.map((path) => resolve(toPath(path))),
    plugins: plugin ? [plugin] : [],
    pluginFor: (path) => (plugin && extensionsOf(plugin).includes(extname(path)) ? plugin : undefined),
  });
  const entry = { filePath, realPath, configPath: realPath, sync, dependencies, plugin, isNative: native };
  const { exports } = yield* run.evaluate(entry, content);
  return { exports, dependencies: [...dependencies] };
}
