// ResolveExport and GetExportedNames of the ECMAScript specification, extended to CommonJS and to packages.
import { attempt } from '@proloader/common/calls';
import type { Interop } from '../../types/compiler.ts';
import type { ImportEntry } from '../compile/outline.ts';
import { declaringModuleOf, type Edge, edgeOf, type Loaded, type Module, type SourceModule } from './modules.ts';
import {
  createCommonJsView,
  createExportsObject,
  createFrozenNamespace,
  createNamespace,
  defaultImportOf,
  type Getters,
  namesOf,
} from './namespace.ts';

export interface Binding {
  /** Together with `key`, it tells one variable from another. Opaque modules do not say where theirs come from. */
  owner?: object;
  key?: string;
  /** With `mayFreeze`, a namespace that nobody has yet is made for speed. */
  read(mayFreeze?: boolean): unknown;
  /** True where `read` will give the same from now on. */
  isConstant(): boolean;
  /** True for a property that CommonJS has not set. */
  isAbsent?: boolean;
}

/** It is `pending` while it depends on a module whose exports are not yet known. */
export type Resolution = Binding | 'missing' | 'ambiguous' | 'pending';

type Visited = Map<SourceModule, Set<string>>;

const namespaces = new WeakMap<SourceModule, object>();
const requiredViews = new WeakMap<SourceModule, object>();
const commonJsViews = new WeakMap<Module, Partial<Record<Interop, { exports: unknown; view: object }>>>();

function loadedBy({ target }: Edge): Loaded | undefined {
  if (target.kind === 'opaque') return target.loaded;
  if (target.status === 'new') return undefined;
  const exports = target.commonJs ? target.commonJs.exports : requiredViewOf(target);
  return { exports, format: 'commonjs', isRunning: target.status !== 'finished' };
}

function resolveLoaded(edge: Edge, name: string): Resolution {
  const { target, interop } = edge;
  const loaded = loadedBy(edge);
  if (!loaded) return 'pending';
  const opaque = target.kind === 'opaque' ? target : undefined;
  const exports = Object(loaded.exports);
  if (loaded.format === 'module') {
    const isConstant = (): boolean => opaque?.isConstant?.(name) === true;
    return name in exports ? { read: () => exports[name], isConstant } : 'missing';
  }
  // In a cycle, `module.exports` can still be replaced.
  const current = (): Loaded => loadedBy(edge) ?? loaded;
  if (name === 'default') {
    return { read: () => defaultImportOf(current(), interop), isConstant: () => !current().isRunning };
  }
  const byNode = Object(loaded.namespace);
  const isFromNode = Object.hasOwn(byNode, name) && (interop === 'node' || !(name in exports));
  const read = (): unknown => (isFromNode ? byNode : Object(current().exports))[name];
  const isKnown = name in exports || isFromNode || opaque?.mayExport?.(name);
  return {
    read,
    // Node copies the exports of CommonJS. Compiled code would read each anew, as a counter needs.
    isConstant: () =>
      !current().isRunning && (interop === 'node' || loaded.format !== 'commonjs' || typeof read() === 'function'),
    isAbsent: !loaded.isRunning && !isKnown && read() === undefined,
  };
}

function isSame(first: Binding, second: Binding): boolean {
  if (!first.owner && !second.owner) return Object.is(first.read(), second.read());
  return first.owner === second.owner && first.key === second.key;
}

function loadedNames(edge: Edge): string[] | undefined {
  const loaded = loadedBy(edge);
  return loaded && namesOf(loaded, edge.interop);
}

function resolveStars(module: SourceModule, name: string, visited: Visited): Resolution {
  let found: Binding | undefined;
  let isPending = false;
  for (const specifier of module.outline.stars) {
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

function resolveExport(module: SourceModule, name: string, visited: Visited = new Map()): Resolution {
  const entry = module.outline.exports.get(name);
  if (!entry && module.outline.stars.length === 0) return 'missing';
  const names = visited.get(module) ?? new Set();
  if (names.has(name)) return 'missing';
  visited.set(module, names.add(name));
  if (typeof entry === 'string') {
    return { owner: module, key: entry, read: () => module.read(entry), isConstant: () => module.isConstant(entry) };
  }
  if (entry) return resolveImport(module, entry, visited);
  return name === 'default' ? 'missing' : resolveStars(module, name, visited);
}

export function resolveImport(module: SourceModule, { specifier, name }: ImportEntry, visited?: Visited): Resolution {
  const edge = edgeOf(module, specifier);
  const declaring = declaringModuleOf(edge);
  if (name !== undefined) return declaring ? resolveExport(declaring, name, visited) : resolveLoaded(edge, name);
  if (!declaring && !loadedBy(edge)) return 'pending';
  const isConstant = (): boolean => (declaring ? declaring.status === 'finished' : !loadedBy(edge)?.isRunning);
  return { owner: edge.target, read: (mayFreeze) => namespaceOf(edge, mayFreeze), isConstant };
}

/** The exports of a module, sorted by name. In a cycle, those of an opaque module may be missing yet. */
function bindingsOf(module: SourceModule): { bindings: Map<string, Binding>; getters: Getters; isComplete: boolean } {
  const names = new Set<string>();
  let isComplete = true;
  const reached = new Set([module]);
  for (const next of reached) {
    for (const name of next.outline.exports.keys()) names.add(name);
    for (const edge of next.outline.stars.map((specifier) => edgeOf(next, specifier))) {
      const declaring = declaringModuleOf(edge);
      const more = declaring ? [] : loadedNames(edge);
      if (declaring) reached.add(declaring);
      if (!more) isComplete = false;
      for (const name of more ?? []) names.add(name);
    }
  }
  const bindings = new Map<string, Binding>();
  const getters: Getters = new Map();
  for (const name of [...names].sort()) {
    const resolution = resolveExport(module, name);
    if (resolution === 'pending') isComplete = false;
    if (typeof resolution === 'string' || resolution.isAbsent) continue;
    bindings.set(name, resolution);
    getters.set(name, resolution.read);
  }
  return { bindings, getters, isComplete };
}

function ownNamespaceOf(module: SourceModule, mayFreeze: boolean): object {
  const known = namespaces.get(module);
  if (known) return known;
  const { bindings, getters, isComplete } = bindingsOf(module);
  if (mayFreeze && isComplete && module.status === 'finished') {
    const constants = new Set([...getters.keys()].filter((name) => bindings.get(name)?.isConstant()));
    return createFrozenNamespace(getters, constants, (frozen) => namespaces.set(module, frozen));
  }
  const namespace = createNamespace(getters);
  if (!isComplete) return namespace;
  namespaces.set(module, namespace);
  // `console.log` shows the values that were last read.
  if (module.status === 'finished') for (const name of getters.keys()) attempt(() => Reflect.get(namespace, name));
  return namespace;
}

/** What `import *` and `import()` give. */
export function namespaceOf(edge: Edge, mayFreeze = false): unknown {
  const { target, interop } = edge;
  const declaring = declaringModuleOf(edge);
  if (declaring) return ownNamespaceOf(declaring, mayFreeze);
  const loaded = loadedBy(edge) as Loaded;
  if (loaded.format === 'module') return loaded.exports;
  if (loaded.namespace && interop === 'node') return loaded.namespace;

  const views = commonJsViews.get(target) ?? {};
  const known = views[interop];
  if (known && known.exports === loaded.exports) return known.view;
  const view = createCommonJsView(loaded, interop);
  if (!loaded.isRunning) commonJsViews.set(target, { ...views, [interop]: { exports: loaded.exports, view } });
  return view;
}

/** What `require` gives for an ES module: as in Node, or for a compiled one as tsc would write it. */
function requiredViewOf(module: SourceModule): object {
  const known = requiredViews.get(module);
  if (known) return known;
  const { getters, isComplete } = bindingsOf(module);
  let view: object;
  if (module.compiled) view = createExportsObject(getters);
  else if (!getters.has('default') || getters.has('__esModule')) view = ownNamespaceOf(module, false);
  else view = createNamespace(new Map([...getters.set('__esModule', () => true)].sort(([a], [b]) => (a < b ? -1 : 1))));
  if (isComplete) requiredViews.set(module, view);
  return view;
}

/** What `require` gives for a module that has run. As in Node, an export named "module.exports" can choose that. */
export function requiredBy(edge: Edge): unknown {
  const { exports } = loadedBy(edge) as Loaded;
  const isChosen = declaringModuleOf(edge) && 'module.exports' in (exports as object);
  return isChosen ? (exports as Record<string, unknown>)['module.exports'] : exports;
}

/** An ES module's namespace, or `module.exports`. */
export function exportsOf(module: Module): unknown {
  const edge: Edge = { target: module, interop: 'node' };
  return declaringModuleOf(edge) ? namespaceOf(edge) : loadedBy(edge)?.exports;
}
