// What kind of code a file holds: an ES module, CommonJS, or TypeScript that no plugin compiles.

import { extname } from 'node:path';
import { attempt } from '@proloader/common/calls';
import { isPromise } from '@proloader/common/values';
import { moduleSystem, requireHooks } from '../../base/node-internals.ts';
import { findScope, type Observe } from '../../read/packages.ts';
import { readText } from '../../read/text.ts';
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

const OUR_WARNINGS = /^(Module type of file:|stripTypeScriptTypes )/;

let users = 0;
let restore: () => void;

function mute(): void {
  const { emitWarning } = process;
  const filter = (warning: unknown, ...rest: unknown[]): void => {
    if (users === 0 || !OUR_WARNINGS.test(String(warning))) Reflect.apply(emitWarning, process, [warning, ...rest]);
  };
  process.emitWarning = filter;
  restore = () => {
    if (process.emitWarning === filter) process.emitWarning = emitWarning;
  };
}

function release(): void {
  if (--users === 0) restore();
}

/**
 * Node warns about ES module syntax in a package with no "type", and has no switch for one import.
 * This drops that warning, and the one for our own call of `stripTypeScriptTypes`, until `action` is done.
 */
export function withoutWarnings<T>(action: () => T): T {
  if (users++ === 0) mute();
  let result: T | undefined;
  try {
    result = action();
    return result;
  } finally {
    if (isPromise(result)) result.then(release, release);
    else release();
  }
}

type Stripper = { stripTypeScriptTypes?(text: string, options: object): string };

export const isTypeScript = (filePath: string): boolean => /\.[cm]?ts$/.test(filePath);

/** True for a file whose language the host has taught `require`, as tsx does. */
export const isHooked = (filePath: string): boolean =>
  !/\.([cm]?js|json|node)$/.test(filePath) && extname(filePath) in requireHooks();

/** The JavaScript that Node would run. Undefined where Node does not strip types, or cannot strip these. */
export function withoutTypes(text: string, filePath: string): string | undefined {
  const mode = (process.features as { typescript?: string | false }).typescript;
  if (!mode || !isTypeScript(filePath)) return undefined;
  return attempt(() => withoutWarnings(() => (moduleSystem() as Stripper).stripTypeScriptTypes?.(text, { mode })));
}

export const runtimeCompiles = (filePath: string): boolean =>
  isHooked(filePath) || (isTypeScript(filePath) && withoutTypes(readText(filePath).text, filePath) !== undefined);
