import { attempt } from '@proloader/common/attempt';
import { isJavaScript } from '@proloader/common/formats';
import { runAsync, settle, type Task } from '../base/task.ts';
import type { Observe } from '../read/packages.ts';
import type { Compiler } from '../types/compiler.ts';
import type { Plugin } from '../types/plugin.ts';
import { isEsModule, moduleTypeOf } from './compile/module-kind.ts';
import { type Content, createFileHost, forgetFaulty, reachedFrom } from './files.ts';
import type { LocalFile, Module } from './link/modules.ts';
import { Registry } from './registry.ts';
import { Resolver, type Target } from './resolve/targets.ts';
import { createPackage } from './runtime/packages.ts';

export interface RunSettings {
  observe?: Observe | undefined;
  /** Absolute paths. */
  shared: readonly string[];
  plugins: readonly Plugin[];
  /** The plugin that wins a file's extension. */
  pluginFor(filePath: string): Plugin | undefined;
}

/** A config, a preset, or a file that a plugin asks for. */
export interface Entry {
  realPath: string;
  content: Content;
  /** The plugin that claims it. */
  plugin?: Plugin | undefined;
  /** True where Node is to load it if it is an ES module. */
  isNative?: boolean | undefined;
}

/** Runs each local file once, for a load or a loader. Nothing here outlives the values that they made. */
export class Run {
  readonly observe: Observe;
  readonly #resolver: Resolver;
  readonly #registry: Registry;
  readonly #compilers = new Map<Plugin, Compiler>();
  /** The configs and presets of the loads that have failed. */
  readonly #doubted = new Set<LocalFile>();

  constructor({ shared, plugins, pluginFor, observe = () => {} }: RunSettings) {
    const compilerFor = (filePath?: string): Compiler | undefined =>
      this.#compilerOf(filePath ? pluginFor(filePath) : plugins.findLast(({ compiler }) => compiler));
    this.observe = observe;
    this.#resolver = new Resolver({ observe, shared, compilerFor });
    this.#registry = new Registry(this.#resolver, observe);
  }

  /** Runs a file unless it has run, and returns its module. */
  *enter({ realPath, content, plugin, isNative }: Entry, configPath: string, sync: boolean): Task<Module> {
    const isEsm = (): boolean => isJavaScript(realPath) && isEsModule(content.text, realPath, this.observe);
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

  /** Each file, followed by the local files that it has imported or required so far. */
  dependenciesOf(realPaths: string[]): string[] {
    const reached = new Set<LocalFile | string>();
    for (const file of this.#filesAt(realPaths)) {
      if (!reached.has(file)) for (const used of reachedFrom([file])) reached.add(used);
    }
    return [...reached].map((used) => (typeof used === 'string' ? used : used.filePath));
  }

  noteFailure(realPath: string): void {
    for (const file of this.#filesAt([realPath])) file.hasFailed = true;
  }

  /** Takes the config, and then the presets, of a load that has failed. The fix may be in any file that they reach. */
  doubt(realPaths: string[]): void {
    this.noteFailure(realPaths[0] ?? '');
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

  #filesAt(realPaths: string[]): LocalFile[] {
    return realPaths.flatMap((realPath) => this.#registry.files.get(realPath) ?? []);
  }

  #compilerOf(plugin: Plugin | undefined): Compiler | undefined {
    if (!plugin?.compiler) return undefined;
    const compiler =
      this.#compilers.get(plugin) ??
      plugin.compiler({
        ...createFileHost(this.observe),
        // A broken package.json does not stop a compiled file from loading.
        moduleTypeOf: (filePath) => attempt(() => moduleTypeOf(filePath, this.observe)),
        importerOf: (filePath) => this.#registry.files.get(filePath)?.importer?.filePath,
      });
    this.#compilers.set(plugin, compiler);
    return compiler;
  }
}
