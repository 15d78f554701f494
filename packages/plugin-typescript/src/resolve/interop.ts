// How tsc would make a file import packages and CommonJS.
import type { CompilerHost, Interop } from '@proloader/core';
import type { CompilerOptions } from '../tsconfig/read.ts';

export type Format = 'module' | 'commonjs';

const isForNode = ({ module }: CompilerOptions): boolean => module?.startsWith('node') === true;

export function staticInteropOf(filePath: string, options: CompilerOptions, host: CompilerHost): Interop {
  if (filePath.endsWith('.cts')) return 'require';
  if (!isForNode(options) && options.module !== 'commonjs') return 'bundler';
  if (host.moduleTypeOf(filePath) !== 'module') return 'require';
  return isForNode(options) ? 'node' : 'bundler';
}

/** Only `"module": "commonjs"` turns `import()` into `require`. */
export function dynamicInteropOf(filePath: string, options: CompilerOptions, host: CompilerHost): Interop {
  if (isForNode(options)) return 'node';
  return options.module === 'commonjs' ? staticInteropOf(filePath, options, host) : 'bundler';
}

/** As if the config alone were transpiled to `format`, and Node ran it and all other files as they are. */
export function transpiledInteropOf(filePath: string, format: Format, host: CompilerHost): Interop {
  if (host.importerOf(filePath) === undefined) return format === 'module' ? 'node' : 'transpiled';
  return filePath.endsWith('.cts') ? 'require' : 'node';
}
