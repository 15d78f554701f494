import type { EvaluateHost } from '@proloader/core';
import { isJavaScript } from '../file-kind.ts';
import type { CompilerOptions } from '../tsconfig/tsconfig.ts';
import { declaredTypeOf } from './package-scope.ts';

/**
 * How a file imports packages and CommonJS. `default` is that of CommonJS which was compiled from an ES module.
 * - `node`: the `import` build. The default import is all of `module.exports`.
 * - `bundler`: the `import` build. The default import is `default`, where there is one.
 * - `require`: the `require` build. The default import is `default`, where there is one.
 * - `transpiled`: the `require` build. The default import is `default`, even where that is undefined.
 */
export type Interop = 'node' | 'bundler' | 'require' | 'transpiled';

export type ImportKind = 'import' | 'require';

/** One file that imports as if it were transpiled to this format, and Node ran it and all others as they are. */
export interface TranspiledFile {
  filePath: string;
  format: 'module' | 'commonjs';
}

export const importKindOf = (interop: Interop): ImportKind =>
  interop === 'require' || interop === 'transpiled' ? 'require' : 'import';

export const interopOfKind = (kind: ImportKind): Interop => (kind === 'import' ? 'node' : 'require');

const isForNode = ({ module }: CompilerOptions): boolean => module?.startsWith('node') === true;

export function staticInteropOf(filePath: string, options: CompilerOptions, host: EvaluateHost): Interop {
  if (filePath.endsWith('.cts')) return 'require';
  if (!isForNode(options) && options.module !== 'commonjs') return 'bundler';
  if (declaredTypeOf(filePath, host) !== 'module') return 'require';
  return isForNode(options) ? 'node' : 'bundler';
}

/** Only `"module": "commonjs"` turns `import()` into `require`. */
export function dynamicInteropOf(filePath: string, options: CompilerOptions, host: EvaluateHost): Interop {
  if (isForNode(options)) return 'node';
  return options.module === 'commonjs' ? staticInteropOf(filePath, options, host) : 'bundler';
}

export function interopBeside(transpiled: TranspiledFile, filePath: string): Interop {
  if (filePath === transpiled.filePath) return transpiled.format === 'module' ? 'node' : 'transpiled';
  return filePath.endsWith('.cts') ? 'require' : 'node';
}

/** Whether tsc and then Node would run a file as an ES module. */
export function isModuleInNode(filePath: string, host: EvaluateHost): boolean {
  return isJavaScript(filePath) || declaredTypeOf(filePath, host) === 'module';
}
