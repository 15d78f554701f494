import type { EvaluateHost } from '@proloader/core';
import { isJavaScript } from '../file-kind.ts';
import type { CompilerOptions } from '../tsconfig/tsconfig.ts';
import { declaredTypeOf } from './package-scope.ts';

/**
 * What the imports of a file would be after tsc.
 * - `node`: imports that Node runs. The default import of CommonJS is all of `module.exports`.
 * - `require`: calls of `require`, which get that build of a package.
 * - `bundler`: imports, with the `default` of CommonJS that was compiled from an ES module.
 */
export type Interop = 'node' | 'require' | 'bundler';

const isForNode = ({ module }: CompilerOptions): boolean => module?.startsWith('node') === true;

export function staticInteropOf(filePath: string, options: CompilerOptions, host: EvaluateHost): Interop {
  if (filePath.endsWith('.cts')) return 'require';
  if (!isForNode(options) && options.module !== 'commonjs') return 'bundler';
  if (declaredTypeOf(filePath, host) !== 'module') return 'require';
  return isForNode(options) ? 'node' : 'bundler';
}

/** Whether tsc and then Node would run a file as an ES module. */
export function isModuleInNode(filePath: string, host: EvaluateHost): boolean {
  return isJavaScript(filePath) || declaredTypeOf(filePath, host) === 'module';
}

/** Only `"module": "commonjs"` turns `import()` into `require`. */
export function dynamicInteropOf(filePath: string, options: CompilerOptions, host: EvaluateHost): Interop {
  if (isForNode(options)) return 'node';
  return options.module === 'commonjs' ? staticInteropOf(filePath, options, host) : 'bundler';
}
