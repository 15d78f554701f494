// Whether a JavaScript file is an ES module or CommonJS.
import { findScope, type Observe } from '../../read/packages.ts';
import { COMMONJS_NAMES, compiles, toFunction } from './function.ts';
import { withoutHashbang } from './outline.ts';

const MODULE_KEYWORD = /\bexport\b|\bimport\b(?!\s*\()/;
const USES_COMMONJS = /\bmodule\.exports\b|\bexports\.|\brequire\(/;

/** The module system that a file's extension or package names, if either does. */
export function moduleTypeOf(filePath: string, observe: Observe): unknown {
  if (/\.[cm][jt]s$/.test(filePath)) return filePath.at(-3) === 'm' ? 'module' : 'commonjs';
  return findScope(filePath, observe)?.manifest.type;
}

export function hasModuleSyntax(code: string): boolean {
  if (!/\b(import|export|await)\b/.test(code) || compiles(code, COMMONJS_NAMES)) return false;
  return MODULE_KEYWORD.test(code) || compiles(`(async () => {${withoutHashbang(code)}\n})`);
}

/** Decides as Node does. With `isLenient`, the code counts for more than the `type` of its package. */
export function isEsModule(code: string, filePath: string, observe: Observe, isLenient = false): boolean {
  const type = moduleTypeOf(filePath, observe);
  const mayContradict = isLenient && filePath.endsWith('.js');
  if (type === 'module') return !mayContradict || !USES_COMMONJS.test(code) || hasModuleSyntax(code);
  const isModule = hasModuleSyntax(code);
  // This throws what Node would throw, but without its warning.
  if (isModule && type === 'commonjs' && !mayContradict) toFunction(code, COMMONJS_NAMES, filePath);
  return isModule;
}
