import { extname, resolve } from 'node:path';
import { realPathOf } from './files/disk.ts';
import { readText } from './files/text.ts';
import { runCode } from './run/code.ts';
import { createRunScope } from './run/scope.ts';
import { toPath } from './support/paths.ts';
import { runAsync, runSync, type Task } from './task/task.ts';
import type { Untyped } from './types/config.ts';
import type { Plugin } from './types/plugin.ts';

export interface RunOptions {
  /** A plugin whose `evaluate` hook runs the file, whatever its extension. Without one, the runtime runs it. */
  plugin?: Plugin | undefined;
  /** Called with each path, existing or not, whose change could change the result. */
  observe?(path: string): void;
}

export interface RunResult {
  /** An ES module's namespace, or `module.exports`. Undefined for CommonJS that exports nothing. */
  exports: Untyped;
  /** The file, and the local files that it imports. */
  dependencies: string[];
}

function* run(location: string | URL, { plugin, observe }: RunOptions, sync: boolean): Task<RunResult> {
  const filePath = resolve(toPath(location));
  observe?.(filePath);
  const realPath = realPathOf(filePath);
  const dependencies = new Set([realPath]);
  const isHooked = !/^\.[cm]?js$/.test(extname(realPath));
  const file = { ...readText(filePath), filePath, realPath, plugin, isHooked, dependencies };
  const exports = yield* runCode(file, createRunScope(sync, observe));
  return { exports, dependencies: [...dependencies] };
}

/** Runs one file as `load` runs a config, and gives its exports as they are: no factory call, `extends` or copy. */
export function runFile(filePath: string | URL, options: RunOptions = {}): Promise<RunResult> {
  return runAsync(run(filePath, options, false));
}

/** As `runFile`, but top-level await is an error. */
export function runFileSync(filePath: string | URL, options: RunOptions = {}): RunResult {
  return runSync(run(filePath, options, true));
}
