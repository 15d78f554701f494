// ResolveExport and GetExportedNames of the ECMAScript specification, extended to CommonJS and to foreign modules.
import type { ImportEntry } from '../syntax/declarations.ts';
import { commonJsNamespaceOf, defaultOf, namesOf } from './common-js.ts';
import { declaringModuleOf, type Edge, edgeOf, type Loaded, type SourceModule } from './modules.ts';
import { createExportsObject, createNamespace, type Getters } from './namespace.ts';

export interface Binding {
  /** Together with `key`, it tells one variable from another. Foreign modules do not say where theirs come from. */
  owner?: object;
  key?: string;
  read(): unknown;
  /** True for a property that CommonJS has not set. */
  isAbsent?: boolean;
}

/** It is `pending` while it depends on a module whose exports are not yet known. */
export type Resolution = Binding | 'missing' | 'ambiguous' | 'pending';

type Visited = Map<SourceModule, Set<string>>;

const namespaces = new WeakMap<SourceModule, object>();
const exportsObjects = new WeakMap<SourceModule, object>();

function loadedBy({ target }: Edge): Loaded | undefined {
  if (target.kind === 'foreign') return target.loaded;
  return target.status === 'new' ? undefined : { exports: exportsOf(target), isEsModule: false };
}

function resolveLoaded(edge: Edge, name: string): Resolution {
  const loaded = loadedBy(edge);
  if (!loaded) return 'pending';
  const exports = Object(loaded.exports);
  if (loaded.isEsModule) return name in exports ? { read: () => exports[name] } : 'missing';
  // In a cycle, `module.exports` can still be replaced.
  const current = (): unknown => loadedBy(edge)?.exports;
  if (name === 'default') return { read: () => defaultOf(current(), edge.interop) };
  const isFinal = edge.target.kind === 'foreign' || edge.target.status === 'evaluated';
  return {
    read: () => Object(current())[name],
    isAbsent: isFinal && !(name in exports) && exports[name] === undefined,
  };
}

function isSame(first: Binding, second: Binding): boolean {
  if (!first.owner && !second.owner) return Object.is(first.read(), second.read());
  return first.owner === second.owner && first.key === second.key;
}

function resolveStars(module: SourceModule, name: string, visited: Visited): Resolution {
  let found: Binding | undefined;
  let isPending = false;
  for (const specifier of module.compiled.stars) {
    const edge = edgeOf(module, specifier);
    const declaring = declaringModuleOf(edge);
    if (!declaring && loadedNames(edge)?.includes(name) === false) continue;
    const resolution = declaring ? resolveExport(declaring, name, visited) : resolveLoaded(edge, name);
    if (resolution === 'ambiguous') return resolution;
    if (resolution === 'pending') isPending = true;
    if (typeof resolution === 'string') continue;
    if (found && !isSame(found, resolution)) return 'ambiguous';
    found = resolution;
  }
  return found ?? (isPending ? 'pending' : 'missing');
}

export function resolveExport(module: SourceModule, name: string, visited: Visited = new Map()): Resolution {
  const names = visited.get(module) ?? new Set();
  if (names.has(name)) return 'missing';
  visited.set(module, names.add(name));
  const entry = module.compiled.exports.get(name);
  if (typeof entry === 'string') return { owner: module, key: entry, read: () => module.bridge.getters?.[entry]?.() };
  if (entry) return resolveImport(module, entry, visited);
  return name === 'default' ? 'missing' : resolveStars(module, name, visited);
}

export function resolveImport(module: SourceModule, { specifier, name }: ImportEntry, visited?: Visited): Resolution {
  const edge = edgeOf(module, specifier);
  const declaring = declaringModuleOf(edge);
  if (name !== undefined) return declaring ? resolveExport(declaring, name, visited) : resolveLoaded(edge, name);
  return declaring || loadedBy(edge) ? { owner: edge.target, read: () => namespaceOf(edge) } : 'pending';
}

function loadedNames(edge: Edge): string[] | undefined {
  const loaded = loadedBy(edge);
  if (!loaded) return undefined;
  return loaded.isEsModule ? Object.getOwnPropertyNames(loaded.exports) : namesOf(loaded.exports);
}

/** The exports of a module, sorted by name. In a cycle, those of a foreign module may be missing yet. */
function gettersOf(module: SourceModule): { getters: Getters; isComplete: boolean } {
  const names = new Set<string>();
  let isComplete = true;
  const reached = new Set([module]);
  for (const next of reached) {
    for (const name of next.compiled.exports.keys()) names.add(name);
    for (const edge of next.compiled.stars.map((specifier) => edgeOf(next, specifier))) {
      const declaring = declaringModuleOf(edge);
      const more = declaring ? [] : loadedNames(edge);
      if (declaring) reached.add(declaring);
      if (!more) isComplete = false;
      for (const name of more ?? []) names.add(name);
    }
  }
  const getters: Getters = new Map();
  for (const name of [...names].sort()) {
    const resolution = resolveExport(module, name);
    if (resolution === 'pending') isComplete = false;
    else if (typeof resolution !== 'string' && !resolution.isAbsent) getters.set(name, resolution.read);
  }
  return { getters, isComplete };
}

function viewOf(
  module: SourceModule,
  views: WeakMap<SourceModule, object>,
  create: (getters: Getters) => object,
): object {
  const known = views.get(module);
  if (known) return known;
  const { getters, isComplete } = gettersOf(module);
  const view = create(getters);
  if (isComplete) views.set(module, view);
  return view;
}

/** What `import *` and `import()` give. */
export function namespaceOf(edge: Edge): unknown {
  const declaring = declaringModuleOf(edge);
  if (declaring) return viewOf(declaring, namespaces, createNamespace);
  const { exports, isEsModule } = loadedBy(edge) as Loaded;
  return isEsModule ? exports : commonJsNamespaceOf(exports, edge);
}

/** A file's `module.exports`, also where tsc would have to make them. */
export function exportsOf(module: SourceModule): unknown {
  return module.compiled.isCommonJs ? module.commonJs.exports : viewOf(module, exportsObjects, createExportsObject);
}

/** What `require` gives. As in Node, an ES module can choose that with an export named "module.exports". */
export function requiredBy(edge: Edge): unknown {
  const { exports, isEsModule } = loadedBy(edge) as Loaded;
  if (!isEsModule && !declaringModuleOf(edge)) return exports;
  const namespace = exports as Record<string, unknown>;
  if ('module.exports' in namespace) return namespace['module.exports'];
  if (!isEsModule || !('default' in namespace) || '__esModule' in namespace) return namespace;
  return createExportsObject(new Map(Object.keys(namespace).map((name) => [name, () => namespace[name]])));
}
