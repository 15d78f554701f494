import { compileFunction } from 'node:vm';
import { findScope } from '../packages/manifest.ts';
import type { EvaluateHost } from '../types/plugin.ts';
import { MODULE_SYNTAX } from './syntax-error.ts';

const COMMONJS_NAMES = ['exports', 'require', 'module', '__filename', '__dirname'];

function compileError(source: string): string | undefined {
  try {
    compileFunction(source, COMMONJS_NAMES);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** Decides as Node does, but without running the file, which must run only once. */
export function isEsModule(text: string, filePath: string, host: EvaluateHost): boolean {
  if (!filePath.endsWith('.js')) return filePath.endsWith('.mjs');
  const type = findScope(filePath, host.observe)?.manifest.type;
  if (type === 'module' || type === 'commonjs') return type === 'module';

  const message = compileError(text);
  if (message === undefined) return false;
  if (MODULE_SYNTAX.test(message)) return true;
  // A top-level await, or a declaration of a name such as `require`, stops the compiler before any `export`.
  const inModuleScope = compileError(`(async () => {${text.replace(/^#!.*/, '')}\n})`);
  return inModuleScope === undefined || MODULE_SYNTAX.test(inModuleScope);
}
