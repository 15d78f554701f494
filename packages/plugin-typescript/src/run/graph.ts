import type { EvaluateHost } from '@proloader/core';
import { needsAsync } from '../failure.ts';
import { exportsOf, namespaceOf, requiredBy } from '../link/bindings.ts';
import { link } from '../link/link.ts';
import type { Edge, Module, SourceModule } from '../link/modules.ts';
import { createExportsObject } from '../link/namespace.ts';
import { type Interop, interopOfKind, type TranspiledFile } from '../resolve/interop.ts';
import { Resolver } from '../resolve/resolver.ts';
import { drive, type Task } from '../task.ts';
import { Dependencies } from './dependencies.ts';
import { Evaluator, loadForeign } from './evaluate.ts';
import { requireFromHost } from './host-modules.ts';
import { Registry, type Runner } from './registry.ts';
import type { Links } from './scope.ts';

/** Parses, links and evaluates the modules of one load. Nothing outlives the values that they made. */
class ModuleGraph implements Runner {
  readonly #host: EvaluateHost;
  readonly #resolver: Resolver;
  readonly #registry: Registry;
  readonly #dependencies = new Dependencies();
  readonly #evaluator = new Evaluator();

  constructor(host: EvaluateHost, transpiled: TranspiledFile | undefined) {
    this.#host = host;
    this.#resolver = new Resolver(host, transpiled);
    this.#registry = new Registry(host, this.#resolver, this);
  }

  /** The exports of a config or preset, or a promise of them. */
  runEntry(text: string, filePath: string, host: EvaluateHost): unknown {
    const module = this.#registry.entry(filePath, text);
    this.#dependencies.addUser(module, host);
    return drive(this.#entryExports(module, host.sync));
  }

  /** Parses all that a module imports, and links it. */
  *link(root: SourceModule, sync: boolean): Task<void> {
    const reached = new Set<SourceModule>();
    const reach = (module: Module): void => {
      if (module.kind === 'foreign' || reached.has(module)) return;
      const { filePath, compiled, edges, status } = module;
      if (status === 'evaluating' || status === 'evaluated') return;
      if (sync && compiled.hasTopLevelAwait) throw needsAsync(filePath, 'it uses top-level await');
      reached.add(module);
      for (const specifier of compiled.requests) {
        const edge =
          edges.get(specifier) ??
          this.#edgeTo(specifier, filePath, module, this.#resolver.interopOf(filePath, 'static'));
        edges.set(specifier, edge);
        reach(edge.target);
      }
    };
    reach(root);
    yield* link([...reached]);
  }

  linksOf(fromFile: string, importer: () => SourceModule): Links {
    return {
      resolve: (specifier, kind) =>
        this.#resolver.resolveOrThrow(specifier, fromFile, interopOfKind(kind), importer().text).id,
      import: (specifier) => {
        const edge = this.#edgeTo(specifier, fromFile, importer(), this.#resolver.interopOf(fromFile, 'dynamic'));
        return drive(this.#import(edge));
      },
      require: (specifier) => this.#require(specifier, fromFile, importer()),
    };
  }

  *#entryExports(module: SourceModule, sync: boolean): Task<unknown> {
    yield* this.#run(module, sync);
    const exports = exportsOf(module);
    const isUntouched = exports === module.commonJsValues[0] && Reflect.ownKeys(exports as object).length === 0;
    // To core, `undefined` would mean that the file was not run.
    return isUntouched ? createExportsObject(new Map()) : (exports ?? null);
  }

  *#run(module: SourceModule, sync: boolean): Task<void> {
    yield* this.link(module, sync);
    yield* this.#evaluator.evaluate(module, sync);
  }

  *#runTarget(edge: Edge, sync: boolean): Task<void> {
    yield* loadForeign(edge, sync);
    if (edge.target.kind === 'source') yield* this.#run(edge.target, sync);
  }

  *#import(edge: Edge): Task<unknown> {
    yield* this.#runTarget(edge, false);
    return namespaceOf(edge);
  }

  #require(specifier: string, fromFile: string, importer: SourceModule): unknown {
    const { id, isLocal } = this.#resolver.resolveOrThrow(specifier, fromFile, 'require', importer.text);
    if (!isLocal && id !== 'node:module') return requireFromHost(id, fromFile);
    const edge = this.#edgeTo(specifier, fromFile, importer, 'require');
    drive(this.#runTarget(edge, true));
    return requiredBy(edge);
  }

  #edgeTo(specifier: string, fromFile: string, importer: SourceModule, interop: Interop): Edge {
    const user = this.#dependencies.firstUserOf(importer) ?? this.#host;
    const edge = this.#registry.edgeTo(specifier, fromFile, importer, interop, user);
    this.#dependencies.addEdge(importer, edge);
    return edge;
  }
}

const graphs = new WeakMap<object, ModuleGraph>();

export function graphOf(host: EvaluateHost, transpiled: TranspiledFile | undefined): Pick<ModuleGraph, 'runEntry'> {
  const graph = graphs.get(host.loadKey) ?? new ModuleGraph(host, transpiled);
  graphs.set(host.loadKey, graph);
  return graph;
}
