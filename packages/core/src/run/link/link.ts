// Follows a module's static imports, and checks their names, before any of their code runs.
import { failure } from '@proloader/common/mistakes';
import { type Position, positionAt } from '@proloader/common/positions';
import { fault } from '../../base/errors.ts';
import { settle, type Task } from '../../base/task.ts';
import type { ImportEntry } from '../compile/outline.ts';
import { isMentioned } from '../compile/variables.ts';
import { type Resolution, resolveImport } from './bindings.ts';
import { declaringModuleOf, type Edge, edgeOf, type Module, type SourceModule } from './modules.ts';

/** Where a file names a module, unless the name is computed. */
export function placeOfSpecifier(text: string, specifier: string): Position | undefined {
  const offsets = ["'", '"'].map((quote) => text.indexOf(quote + specifier + quote)).filter((offset) => offset >= 0);
  return offsets.length > 0 ? positionAt(text, Math.min(...offsets)) : undefined;
}

export function needsAsync(filePath: string, awaiting: string, cause?: unknown): Error {
  const subject = awaiting === filePath ? 'it' : `it imports ${awaiting}, which`;
  const fix = 'Remove the await, or load it with load or import instead of loadSync or require.';
  return fault('ASYNC', `Cannot load ${filePath} synchronously: ${subject} uses top-level await.\n${fix}`, {
    filePath,
    cause,
  });
}

function mayBeType(edge: Edge, name: string, visited: Set<Edge>): boolean {
  if (visited.has(edge)) return false;
  visited.add(edge);
  const module = declaringModuleOf(edge);
  // The types of JavaScript are in files that are never read.
  if (!module?.compiled) return true;
  const entry = module.outline.exports.get(name);
  if (typeof entry === 'object') return mayBeType(edgeOf(module, entry.specifier), entry.name ?? '', visited);
  const stars = name === 'default' ? [] : module.outline.stars;
  return module.compiled.mayExportType?.(name) || stars.some((star) => mayBeType(edgeOf(module, star), name, visited));
}

/** A compiler that sees one file at a time keeps the imports and exports of types that could be values. */
function isHarmless(module: SourceModule, entry: ImportEntry, resolution: Resolution): boolean {
  const { outline, compiled } = module;
  const edge = edgeOf(module, entry.specifier);
  if (typeof resolution !== 'string' && edge.allowsMissing) return true;
  if (!compiled?.mayExportType || resolution === 'ambiguous') return false;
  const isRead = [...outline.imports].some(([variable, other]) => other === entry && isMentioned(outline, variable));
  return (!isRead || compiled.readsTypes === true) && mayBeType(edge, entry.name ?? '', new Set());
}

/** Throws for a name that a module imports, or exports again, and that does not exist. */
export function checkImports(module: SourceModule): void {
  const { imports, exports } = module.outline;
  for (const entry of [...imports.values(), ...exports.values()]) {
    if (typeof entry === 'string') continue;
    const resolution = resolveImport(module, entry);
    const isSound = typeof resolution === 'string' ? resolution === 'pending' : !resolution.isAbsent;
    if (isSound || isHarmless(module, entry, resolution)) continue;
    const { specifier, name } = entry;
    const [reason, fix] =
      resolution === 'ambiguous'
        ? [
            `"${specifier}" gets "${name}" from more than one "export *".`,
            'Export the one that you mean by name there.',
          ]
        : [`"${specifier}" has no export named "${name}".`, 'Correct the name, or export it there.'];
    throw failure('PARSE', module.file.filePath, reason, { ...placeOfSpecifier(module.file.text, specifier), fix });
  }
}

export function* link(
  root: SourceModule,
  sync: boolean,
  edgeTo: (module: SourceModule, specifier: string) => Edge,
): Task<void> {
  const reached = new Set<SourceModule>();
  const trail = new Set<Module>();
  let hasCycle = false;
  function reach(module: Module): void {
    hasCycle ||= trail.has(module);
    if (module.kind === 'opaque' || module.status === 'finished' || reached.has(module)) return;
    if (sync && module.hasTopLevelAwait) throw needsAsync(root.file.filePath, module.file.filePath);
    reached.add(module);
    trail.add(module);
    for (const specifier of module.outline.requests.keys()) {
      if (!module.edges.has(specifier)) module.edges.set(specifier, edgeTo(module, specifier));
      reach(edgeOf(module, specifier).target);
    }
    trail.delete(module);
  }
  reach(root);
  for (const module of reached) checkImports(module);
  // Any other module is hoisted at the moment when a cycle reads from it.
  const awaiting = hasCycle ? [...reached].filter((module) => module.hasTopLevelAwait) : [];
  if (awaiting.length > 0) yield* settle(Promise.all(awaiting.map((module) => module.hoist())), 'import');
}
