import { extname, resolve } from 'node:path';
import { toPath } from '@proloader/common/paths';
import { realPathOf } from './files/disk.ts';
import { readText } from './files/text.ts';
import { runner } from './javascript/on-demand.ts';
import { RunScopes } from './javascript/scopes.ts';
import { runAsync, runSync, type Task } from './task/task.ts';
import type { Untyped } from './types/config.ts';
import type { Plugin } from './types/plugin.ts';

export interface RunOptions {
  /** A plugin whose `evaluate` hook runs the file, whatever its extension. Without one, the runtime runs it. */
  plugin?: Plugin | undefined;
  /** The file's text, where the caller has read it. A plugin gets this text, and the runtime reads the file itself. */
  text?: string | undefined;
  /** Called with each path, existing or not, whose change could change the result. */
  observe?(path: string): void;
}

export interface RunResult {
  /** An ES module's namespace, or `module.exports`. */
  exports: Untyped;
  /** The file, and the local files that it imports. */
  dependencies: string[];
}

function* run(location: string | URL, { plugin, text, observe }: RunOptions, sync: boolean): Task<RunResult> {
  const filePath = resolve(toPath(location));
  observe?.(filePath);
  const realPath = realPathOf(filePath);
  const dependencies = new Set([realPath]);
  const isHooked = !/^\.[cm]?js$/.test(extname(realPath));
  const content = text === undefined ? readText(filePath) : { text, encoding: 'utf-8' as const };
  const file = { ...content, filePath, realPath, plugin, isHooked, dependencies };
  const scopes = new RunScopes(observe ? { observe } : {});
  const scope = scopes.open(realPath, sync);
  const exports = yield* runner().runForExports(file, scope);
  scopes.include(scope, dependencies);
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
