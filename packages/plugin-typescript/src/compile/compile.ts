import type { EvaluateHost } from '@proloader/core';
import type { CompilerOptions } from '../tsconfig/tsconfig.ts';
import type { Compiled } from './compiled.ts';
import { COMMONJS_NAMES, compiles } from './function.ts';
import { compileModule } from './module.ts';
import { compileScript } from './script.ts';

// One entry for each file, so that edits leave the heap level.
const latest = new Map<string, { text: string; optionsKey: string; compiled: Compiled }>();

export function compile(text: string, filePath: string, options: CompilerOptions, host: EvaluateHost): Compiled {
  const optionsKey = JSON.stringify(options);
  const known = latest.get(filePath);
  if (known?.text === text && known.optionsKey === optionsKey) return known.compiled;

  latest.delete(filePath);
  const isScript = filePath.endsWith('.cjs') || (filePath.endsWith('.js') && compiles(text, COMMONJS_NAMES));
  const compiled = isScript ? compileScript(text, filePath) : compileModule(text, filePath, options, host);
  latest.set(filePath, { text, optionsKey, compiled });
  return compiled;
}
