import { readFileSync, statSync } from 'node:fs';
import type { Module } from 'node:module';
import { attempt } from '@proloader/common/attempt';
import type { Observe } from '../../packages/manifest.ts';
import type { CommonJsModule, Namespace } from '../../support/node-internals.ts';
import { type Lookup, resolveLocal, type Target } from './resolve.ts';

/** One version of a local file. */
export interface LocalModule {
  filePath: string;
  /** Undefined for a file that cannot be read. */
  text: string | undefined;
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
  /** By specifier, the URL to use where Node's own cache would give an older target. */
  redirects?: Record<string, string>;

  /** Goes into its URL, and is set once Node's own loader may hold it. It is empty for the plain URL. */
  token?: string;
  /** The unit that handed it to that loader, and how often `process.env` had changed by then. */
  origin?: { token: string; environment: number };
  /** The scope whose import of it is under way. */
  importer?: object | undefined;
  hasRun?: boolean;
  /** True where its run failed, or its file changed during that. */
  isSpent?: boolean;
  /** True where no hook saw its computed imports. */
  isUnobserved?: boolean;
  /** True where `require` linked it to the instances that have the plain URL. */
  isPartial?: boolean;

  /** Its instance, where it ran outside `require.cache`. */
  commonJs?: CommonJsModule | undefined;
  /** The object that `module.exports` started as. */
  initialExports?: object;
  /** What Node put into `require.cache` for it, while the host's entry was set aside. */
  cacheEntry?: Module | undefined;

  imported?: Promise<Namespace>;
  required?: Namespace;
  /** What `require` gives for it as an ES module. */
  facade?: unknown;
  /** True where CommonJS requires it as an ES module. */
  isRequired?: boolean;
  /** Null where it was linked ahead of its run. Undefined where that was not tried. */
  linkFailure?: unknown;
}

/** Reads as Node does, which minds no stray byte in a comment. */
export function readSource(filePath: string): string | undefined {
  // Opening a named pipe would wait for a writer.
  const isFile = attempt(() => statSync(filePath, { throwIfNoEntry: false }))?.isFile();
  return isFile ? attempt(() => readFileSync(filePath, 'utf8'))?.replace(/^\uFEFF/, '') : undefined;
}

export function createLocalModule(filePath: string, givenText?: string): LocalModule {
  const text = givenText?.replace(/^\uFEFF/, '') ?? readSource(filePath);
  return { filePath, text, imports: new Set(), declared: new Set(), lookups: new Map() };
}

/** Remembers what a specifier meant, and the module that it led to. */
export function addImport(module: LocalModule, lookup: Lookup, target: Target, child: LocalModule | undefined): void {
  module.lookups.set(`${lookup.kind} ${lookup.specifier} ${lookup.fromFile}`, { ...lookup, target });
  if (child) module.imports.add(child);
}

export function hasChanged({ filePath, text, lookups }: LocalModule, observe?: Observe): boolean {
  observe?.(filePath);
  if (readSource(filePath) !== text) return true;
  return [...lookups.values()].some((lookup) => resolveLocal(lookup, observe) !== lookup.target);
}

/** The roots and all that they reach. */
export function reachedFrom(roots: Iterable<LocalModule>, edges: 'imports' | 'declared' = 'imports'): LocalModule[] {
  const reached = new Set(roots);
  for (const module of reached) for (const next of module[edges]) reached.add(next);
  return [...reached];
}
