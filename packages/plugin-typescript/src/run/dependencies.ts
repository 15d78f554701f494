import type { EvaluateHost } from '@proloader/core';
import type { Edge, Module } from '../link/modules.ts';

/** Reports a module's imports to each config that uses it, also to one that finds it already run. */
export class Dependencies {
  readonly #hosts = new Map<Module, Set<EvaluateHost>>();
  readonly #edges = new Map<Module, Edge[]>();

  addUser(module: Module, host: EvaluateHost): void {
    const hosts = this.#hosts.get(module) ?? new Set();
    if (hosts.has(host)) return;
    this.#hosts.set(module, hosts.add(host));
    for (const edge of this.#edges.get(module) ?? []) this.#report(edge, host);
  }

  addEdge(importer: Module, edge: Edge): void {
    const edges = this.#edges.get(importer) ?? [];
    if (edges.some(({ target }) => target === edge.target)) return;
    this.#edges.set(importer, [...edges, edge]);
    for (const host of this.#hosts.get(importer) ?? []) this.#report(edge, host);
  }

  firstUserOf(module: Module): EvaluateHost | undefined {
    return this.#hosts.get(module)?.values().next().value;
  }

  #report({ files, target }: Edge, host: EvaluateHost): void {
    for (const file of files) host.addDependency(file);
    this.addUser(target, host);
  }
}
