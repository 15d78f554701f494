import { fileURLToPath } from 'node:url';
import type { EvaluateHost } from '@proloader/core';
import { compile, type StaticImport } from '../compile/compile.ts';
import { failure, placeOfSpecifier } from '../failure.ts';
import { ownRequire } from '../native-require.ts';
import { isTypeScript } from '../resolve/file-kind.ts';
import { type ImportKind, isRelative, type Resolved, Resolver } from '../resolve/resolver.ts';
import { importFromHost, type Loaded, needsAsync, requireFromHost } from './host-modules.ts';
import { LocalModule } from './local-module.ts';
import { type Namespace, namespaceOf } from './namespace.ts';
import { createLinkedRequire, createScope, type Links } from './scope.ts';
import { drive, type Task, wait } from './task.ts';

/** The local files of one config, each run once. Nothing outlives the values that they made. */
export class ModuleGraph {
  readonly #entry: string;
  readonly #host: EvaluateHost;
  readonly #resolver: Resolver;
  readonly #modules = new Map<string, LocalModule>();
  readonly #json = new Map<string, unknown>();
  #hasMetLoop = false;

  constructor(entry: string, host: EvaluateHost) {
    this.#entry = entry;
    this.#host = host;
    this.#resolver = new Resolver(entry, host);
  }

  /** The entry's exports, or a promise of them. */
  runEntry(text: string): unknown {
    return drive(this.#exportsOf(this.#add(this.#entry, text)));
  }

  *#exportsOf(module: LocalModule): Task<unknown> {
    yield* this.#run(module, this.#host.sync);
    // To core, `undefined` would mean that the file was not run.
    return module.exportsNothing ? module.namespace : (module.exports ?? null);
  }

  #add(filePath: string, text: string): LocalModule {
    const compiled = compile(text, filePath, this.#resolver.compilerOptionsOf(filePath, text));
    const module = new LocalModule(filePath, text, compiled);
    this.#modules.set(filePath, module);
    return module;
  }

  *#run(module: LocalModule, sync: boolean): Task<void> {
    const { filePath, compiled } = module;
    if (sync && compiled.hasTopLevelAwait) {
      this.#modules.delete(filePath);
      throw needsAsync(filePath, 'it uses top-level await');
    }
    let finish!: () => void;
    module.running = new Promise((resolve) => {
      finish = resolve;
    });
    try {
      const body = compiled.start(createScope(module, this.#linksOf(filePath, module)));
      for (let namespace = {}; body; ) {
        const next = body.next(namespace);
        const step = 'then' in next ? yield* wait(next) : next;
        if (step.done) break;
        namespace = yield* this.#import(step.value, module, sync);
      }
    } catch (error) {
      module.failure = { error };
      throw error;
    } finally {
      module.running = undefined;
      finish();
    }
  }

  *#loadLocal(filePath: string, importer: LocalModule, sync: boolean): Task<Loaded> {
    this.#host.addDependency(filePath);
    if (filePath.endsWith('.json')) {
      if (!this.#json.has(filePath)) this.#json.set(filePath, this.#host.readJson(filePath));
      return { exports: this.#json.get(filePath), isEsModule: false };
    }
    const known = this.#modules.get(filePath);
    const module = known ?? this.#add(filePath, this.#host.readText(filePath));
    // In a loop of imports, the importer gets the bindings as they stand.
    const running = !sync && module.running && !module.isWaitingFor(importer) && module.running;
    if (module.running && !running) this.#hasMetLoop = true;
    importer.waitingFor.add(module);
    try {
      if (!known) yield* this.#run(module, sync);
      else if (running) yield* wait(running);
    } finally {
      importer.waitingFor.delete(module);
    }
    if (module.failure) throw module.failure.error;
    return module;
  }

  *#import({ specifier, names }: StaticImport, importer: LocalModule, sync: boolean): Task<Namespace> {
    const { filePath } = importer;
    if (specifier.startsWith('@oxc-project/runtime/helpers/')) return namespaceOf(ownRequire()(specifier), names, true);
    const { id, isLocal } = this.#resolve(specifier, filePath, 'import');
    const loaded = yield* isLocal
      ? this.#loadLocal(id, importer, sync)
      : importFromHost(id, filePath, sync, this.#host);
    if (!loaded.isEsModule) {
      const namespace = namespaceOf(loaded.exports, names, isTypeScript(filePath));
      return id === 'node:module' ? this.#withLinkedRequire(namespace, importer) : namespace;
    }
    const namespace = loaded.exports as Namespace;
    // In a loop of imports, an `export *` may be yet to run.
    const missing =
      !this.#hasMetLoop && names.find((name) => !(name in namespace) && importer.compiled.needsImport(name));
    if (!missing) return namespace;
    const reason = `"${specifier}" has no export named "${missing}".\nCorrect the name, or export it there.`;
    throw failure('PARSE', filePath, reason, placeOfSpecifier(importer.text, specifier));
  }

  /** ES modules reach local JSON and CommonJS through `createRequire`, and those files must be fresh too. */
  #withLinkedRequire(namespace: Namespace, importer: LocalModule): Namespace {
    const value = (location: string | URL): NodeJS.Require => {
      const filePath = String(location).startsWith('file:') ? fileURLToPath(String(location)) : String(location);
      const fromFile = filePath.replace(/[\\/]$/, '$&index.js');
      return createLinkedRequire(fromFile, this.#linksOf(fromFile, importer));
    };
    return Object.defineProperty(namespace, 'createRequire', { value });
  }

  #linksOf(fromFile: string, importer: LocalModule): Links {
    return {
      resolve: (specifier, kind) => this.#resolve(specifier, fromFile, kind).id,
      import: async (specifier) => drive(this.#import({ specifier, names: [] }, importer, false)),
      require: (specifier) => {
        const { id, isLocal } = this.#resolve(specifier, fromFile, 'require');
        if (!isLocal) return requireFromHost(id, fromFile);
        const { exports, isEsModule } = drive(this.#loadLocal(id, importer, true)) as Loaded;
        return isEsModule && 'module.exports' in (exports as Namespace)
          ? (exports as Namespace)['module.exports']
          : exports;
      },
    };
  }

  #resolve(specifier: string, fromFile: string, kind: ImportKind): Resolved {
    const resolved = this.#resolver.resolve(specifier, fromFile, kind);
    if (resolved) return resolved;
    const place = placeOfSpecifier(this.#modules.get(fromFile)?.text ?? '', specifier);
    const wayOut = isRelative(specifier)
      ? 'Check the path, or create the file.'
      : (this.#resolver.tsconfigOf(fromFile).problem ?? 'Install the package, and check that it exports this path.');
    const from = place ? `${fromFile}:${place.line}:${place.column}` : fromFile;
    // Node's own codes, which configs catch to make an import optional.
    const code = kind === 'import' ? 'ERR_MODULE_NOT_FOUND' : 'MODULE_NOT_FOUND';
    throw Object.assign(new Error(`Cannot find module '${specifier}', imported from ${from}.\n${wayOut}`), { code });
  }
}
