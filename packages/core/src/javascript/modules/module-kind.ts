import { attempt } from '@proloader/common/attempt';
import { findScope, type Observe } from '../../packages/manifest.ts';
import { moduleSystem } from '../../support/node-internals.ts';
import { withoutTypeWarnings } from '../runtime/warnings.ts';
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

const features = process.features as { typescript?: 'strip' | 'transform' | false };

/** Empty for what Node cannot strip, which it then reports itself. */
function withoutTypes(text: string): string {
  const { stripTypeScriptTypes } = moduleSystem() as { stripTypeScriptTypes?(text: string, options: object): string };
  return attempt(() => withoutTypeWarnings(() => stripTypeScriptTypes?.(text, { mode: features.typescript }))) ?? '';
}

/** Decides as Node does, but without running the file, which must run only once. */
export function isEsModule({ filePath, text: written = '' }: LocalModule, observe: Observe = () => {}): boolean {
  const [, kind, language] = /\.([cm]?)([jt])s$/.exec(filePath) ?? [];
  if (!language || (language === 't' && !features.typescript)) return false;
  const type = kind ? (kind === 'm' ? 'module' : 'commonjs') : findScope(filePath, observe)?.manifest.type;
  if (type === 'module') return true;

  const text = language === 't' ? withoutTypes(written) : written;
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
