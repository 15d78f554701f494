// tsc drops an import or export of a type. oxc sees one file at a time, so it keeps those that could be values.
import { failure, placeOfSpecifier } from '../failure.ts';
import { isJavaScript } from '../file-kind.ts';
import type { ImportEntry } from '../syntax/declarations.ts';
import { scan } from '../syntax/scan.ts';
import type { Resolution } from './bindings.ts';
import { declaringModuleOf, type Edge, edgeOf, type SourceModule } from './modules.ts';

function mentionsAsType({ text }: SourceModule, name: string): boolean {
  const tokens = scan(text);
  let hasName = false;
  let hasTypes = false;
  for (let index = 0; index < tokens.count; index++) {
    const word = tokens.word(index);
    hasName ||= word === name || (word === 'type' && tokens.text(index + 1) === '*');
    hasTypes ||= /^(type|interface|declare|namespace)$/.test(word);
  }
  return hasName && hasTypes;
}

function mayBeType(edge: Edge, name: string, visited: Set<Edge>): boolean {
  if (visited.has(edge)) return false;
  visited.add(edge);
  const module = declaringModuleOf(edge);
  // The types of JavaScript are in files that are never read.
  if (!module || isJavaScript(module.filePath)) return true;
  const entry = module.compiled.exports.get(name);
  if (typeof entry === 'object') return mayBeType(edgeOf(module, entry.specifier), entry.name ?? '', visited);
  const stars = name === 'default' ? [] : module.compiled.stars;
  return mentionsAsType(module, name) || stars.some((star) => mayBeType(edgeOf(module, star), name, visited));
}

function isHarmless(module: SourceModule, entry: ImportEntry, resolution: Resolution): boolean {
  const { imports, read, readsTypes } = module.compiled;
  const edge = edgeOf(module, entry.specifier);
  // Compiled to CommonJS, the import is a property that may be undefined.
  if (typeof resolution !== 'string' && (edge.interop === 'transpiled' || !module.isModuleInNode())) return true;
  if (isJavaScript(module.filePath)) return false;
  const isRead = !readsTypes && [...read].some((variable) => imports.get(variable) === entry);
  return !isRead && mayBeType(edge, entry.name ?? '', new Set());
}

/** Throws for an import that names no value, unless tsc would have dropped it. */
export function refuseUnresolved(module: SourceModule, entry: ImportEntry, resolution: Resolution): void {
  const isAmbiguous = resolution === 'ambiguous';
  if (!isAmbiguous && isHarmless(module, entry, resolution)) return;
  const { specifier, name } = entry;
  const [reason, fix] = isAmbiguous
    ? [`"${specifier}" gets "${name}" from more than one "export *".`, 'Export the one that you mean by name there.']
    : [`"${specifier}" has no export named "${name}".`, 'Correct the name, or export it there.'];
  throw failure('PARSE', module.filePath, reason, { ...placeOfSpecifier(module.text, specifier), fix });
}
