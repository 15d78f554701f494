import { readFileSync, statSync } from 'node:fs';
import type { Observe } from '../packages/manifest.ts';
import type { CommonJsModule, Namespace } from '../runtime/internals.ts';
import { type Lookup, resolveLocal, type Target } from './resolve.ts';

/** One version of a local file. */
export interface LocalModule {
  filePath: string;
  /** Undefined for a file that cannot be read. */
  text: string | undefined;
  group: Group;
  /** The local files that it imports or requires. */
  imports: Set<LocalModule>;
  /** Those of them that an `import` or `export` declaration names. */
  declared: Set<LocalModule>;
  /** What each of its specifiers meant. */
  lookups: Map<string, Lookup & { target: Target }>;
  isScanned?: boolean;
  /** True where it has an `import()` that can run at any later time. */
  importsLater?: boolean;
  /** True where only a resolve hook can tell what it imports. */
  isOpen?: boolean;
  /** True where Node's own cache would lead one of its imports to an older target. */
  isRedirected?: boolean;
  /** Set once the ES module loader may hold it. It is empty for the plain URL. */
  token?: string;
  /** Its instance, where it ran outside `require.cache`. */
  commonJs?: CommonJsModule | undefined;
  /** The object that `module.exports` started as. */
  initialExports?: object;
  imported?: Promise<Namespace>;
  /** The load whose import of it is under way. */
  importer?: object | undefined;
  required?: Namespace;
  /** Null where it is linked and has not run yet. Undefined where that was not tried. */
  linkFailure?: unknown;
  /** True where CommonJS requires it as an ES module. */
  isRequired?: boolean;
  /** What `require` gives for it as an ES module. */
  facade?: unknown;
}

/** Modules that import each other, in any direction. They can share state, so they run again together. */
export interface Group {
  members: Set<LocalModule>;
  /** The states of `process.env` that its own run and the rest of its load left. */
  environments: string[];
  marks: Set<Mark>;
}

/**
 * - `published`: it has an ES module, so it outlives its load.
 * - `kept`: a config or preset in it is an ES module, so its CommonJS is reused too.
 * - `spent`: it failed, or a file changed while it ran.
 * - `partial`: `require` on Node 20 linked it to older instances.
 * - `blind`: no hook saw its computed imports.
 * - `dropped`: newer versions have replaced it.
 */
export type Mark = 'published' | 'kept' | 'spent' | 'partial' | 'blind' | 'dropped';

function withoutByteOrderMark(text: string): string {
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

/** Reads as Node does, which minds no stray byte in a comment. */
export function readSource(filePath: string): string | undefined {
  try {
    // Opening a named pipe would wait for a writer.
    return statSync(filePath).isFile() ? withoutByteOrderMark(readFileSync(filePath, 'utf8')) : undefined;
  } catch {
    return undefined;
  }
}

export function createLocalModule(filePath: string, givenText?: string): LocalModule {
  const text = givenText === undefined ? readSource(filePath) : withoutByteOrderMark(givenText);
  const group: Group = { members: new Set(), environments: [], marks: new Set() };
  const module: LocalModule = { filePath, text, group, imports: new Set(), declared: new Set(), lookups: new Map() };
  group.members.add(module);
  return module;
}

/** Resolves a specifier, and remembers the answer. */
export function lookUp(module: LocalModule, lookup: Lookup, observe: Observe | undefined): Target {
  const target = resolveLocal(lookup, module.filePath, observe);
  module.lookups.set(`${lookup.kind} ${lookup.specifier}`, { ...lookup, target });
  return target;
}

export function hasChanged({ filePath, text, lookups }: LocalModule, observe?: Observe): boolean {
  observe?.(filePath);
  if (readSource(filePath) !== text) return true;
  return [...lookups.values()].some((lookup) => resolveLocal(lookup, filePath, observe) !== lookup.target);
}

/** The roots and all that they reach. */
export function reachedFrom(roots: Iterable<LocalModule>, edges: 'imports' | 'declared' = 'imports'): LocalModule[] {
  const reached = new Set(roots);
  for (const module of reached) for (const next of module[edges]) reached.add(next);
  return [...reached];
}
