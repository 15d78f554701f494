import { findScope, type Observe } from '../packages/manifest.ts';
import type { LocalModule } from './local-module.ts';

export const MODULE_SYNTAX: RegExp =
  /^(Cannot use import statement|Cannot use 'import\.meta'|Unexpected token 'export')/;

const COMMONJS_NAMES = ['exports', 'require', 'module', '__filename', '__dirname'];

function compileError(source: string, filename: string): Error | undefined {
  try {
    process.getBuiltinModule('node:vm').compileFunction(source, COMMONJS_NAMES, { filename });
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

/** Decides as Node does, but without running the file, which must run only once. */
export function isEsModule({ filePath, text = '' }: LocalModule, observe: Observe = () => {}): boolean {
  if (!filePath.endsWith('.js') && !filePath.endsWith('.cjs')) return filePath.endsWith('.mjs');
  const type = filePath.endsWith('.cjs') ? 'commonjs' : findScope(filePath, observe)?.manifest.type;
  if (type === 'module') return true;

  const error = /\b(import|export|await)\b/.test(text) ? compileError(text, filePath) : undefined;
  if (!error) return false;
  const hasModuleSyntax = MODULE_SYNTAX.test(error.message);
  // Node would throw the same, but print a warning too.
  if (type === 'commonjs' && hasModuleSyntax) throw error;
  if (type === 'commonjs' || hasModuleSyntax) return hasModuleSyntax;

  // A top-level await, or a declaration of a name such as `require`, stops the compiler before any `export`.
  const inModuleScope = compileError(`(async () => {${text.replace(/^#!.*/, '')}\n})`, filePath);
  return !inModuleScope || MODULE_SYNTAX.test(inModuleScope.message);
}
