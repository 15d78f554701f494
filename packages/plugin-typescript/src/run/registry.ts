import type { EvaluateHost } from '@proloader/core';
import { compile } from '../compile/compile.ts';
import { isJavaScript } from '../file-kind.ts';
import { requireInstalled } from '../libraries.ts';
import type { Edge, ForeignModule, Loaded, Module, SourceModule } from '../link/modules.ts';
import { type Interop, isModuleInNode } from '../resolve/interop.ts';
import type { Resolved, Resolver } from '../resolve/resolver.ts';
import { type Task, wait } from '../task.ts';
import { asLoaded, importFromHost, requireFromHost } from './host-modules.ts';
import type { RuntimeFile } from './javascript.ts';
import { createScope, type Links, linkedNodeModule } from './scope.ts';

/** What modules need from the graph that runs them. */
export interface Runner {
  linksOf(fromFile: string, importer: () => SourceModule): Links;
  link(module: SourceModule, sync: boolean): Task<void>;
}

const HELPERS = '@oxc-project/runtime/helpers/';

const javaScriptRules = () => require('./javascript.ts') as typeof import('./javascript.ts');

function alreadyLoaded(exports: unknown): ForeignModule {
  return { kind: 'foreign', loaded: { exports, isEsModule: false } };
}

/** Holds one module for each file of a load, and decides who runs it. */
export class Registry {
  readonly #host: EvaluateHost;
  readonly #resolver: Resolver;
  readonly #runner: Runner;
  readonly #modules = new Map<string, Module>();
  #inspect: ((filePath: string) => RuntimeFile | undefined) | undefined;

  constructor(host: EvaluateHost, resolver: Resolver, runner: Runner) {
    this.#host = host;
    this.#resolver = resolver;
    this.#runner = runner;
  }

  entry(filePath: string, text: string): SourceModule {
    const known = this.#modules.get(filePath);
    return known?.kind === 'source' && known.text === text ? known : this.#addSource(filePath, '', text);
  }

  /** `user` is the host of a config that imports it. */
  edgeTo(specifier: string, fromFile: string, importer: SourceModule, interop: Interop, user: EvaluateHost): Edge {
    if (specifier.startsWith(HELPERS)) {
      return {
        target: alreadyLoaded(requireInstalled(specifier)),
        interop: 'bundler',
        expectsCommonJs: false,
        files: [],
      };
    }
    const resolved = this.#resolver.resolveOrThrow(specifier, fromFile, interop, importer.text);
    const { id, isLocal, suffix = '', aliasedBy = [] } = resolved;
    if (isLocal) this.#resolver.tsconfigs.noteImport(id, fromFile);
    const target =
      id === 'node:module'
        ? alreadyLoaded(linkedNodeModule((filePath) => this.#runner.linksOf(filePath, () => importer)))
        : (this.#modules.get(id + suffix) ?? this.#add(resolved, fromFile, user));
    const expectsCommonJs = this.#resolver.expectsCommonJs(specifier, fromFile, id, interop);
    const localFiles = isLocal ? (this.#forRuntime(resolved)?.files ?? [id]) : [];
    return { target, interop, expectsCommonJs, files: [...aliasedBy, ...localFiles] };
  }

  #forRuntime({ id, suffix }: Resolved): RuntimeFile | undefined {
    if (!isJavaScript(id) || suffix) return undefined;
    this.#inspect ??= javaScriptRules().createInspector(this.#resolver, this.#host);
    return this.#inspect(id);
  }

  #add(resolved: Resolved, fromFile: string, user: EvaluateHost): Module {
    const { id, isLocal, suffix = '' } = resolved;
    let module: Module;
    if (isLocal) user.observe(id);
    if (!isLocal) {
      module = { kind: 'foreign', load: (sync) => importFromHost(id, fromFile, sync, user) };
      if (id.startsWith('node:')) module = alreadyLoaded(requireFromHost(id, fromFile));
    } else if (id.endsWith('.json')) {
      module = alreadyLoaded(user.readJson(id));
    } else {
      const file = this.#forRuntime(resolved);
      if (!file) return this.#addSource(id, suffix, user.readText(id));
      module = { kind: 'foreign', load: (sync) => this.#runJavaScript(id, file, sync, user) };
    }
    this.#modules.set(id + suffix, module);
    return module;
  }

  *#runJavaScript(
    filePath: string,
    { kind }: RuntimeFile,
    sync: boolean,
    user: EvaluateHost,
  ): Task<Loaded | SourceModule> {
    let module = this.#modules.get(filePath);
    if (module?.kind !== 'source') {
      try {
        const exports = user.runJavaScript(filePath, sync ? 'require' : kind);
        return asLoaded(kind === 'import' && exports instanceof Promise ? yield* wait(exports) : exports);
      } catch (error) {
        if (!javaScriptRules().isRefusal(error)) throw error;
      }
      module = this.entry(filePath, user.readText(filePath));
    }
    yield* this.#runner.link(module, sync);
    return module;
  }

  #addSource(filePath: string, suffix: string, text: string): SourceModule {
    const module: SourceModule = {
      kind: 'source',
      filePath,
      text,
      compiled: compile(text, filePath, this.#resolver.compilerOptionsOf(filePath, text), this.#host),
      edges: new Map(),
      ...createScope(
        filePath,
        suffix,
        this.#runner.linksOf(filePath, () => module),
      ),
      status: 'new',
      isModuleInNode: () => isModuleInNode(filePath, this.#host),
    };
    this.#modules.set(filePath + suffix, module);
    return module;
  }
}
