import { extname, resolve } from 'node:path';
import { extensionsOf } from '@proloader/common/formats';
import { toPath } from '@proloader/common/paths';
import { realPathOf } from './files/disk.ts';
import { runner } from './run/on-demand.ts';
import { runAsync, runSync, type Task } from './task/task.ts';
import type { Untyped } from './types/config.ts';
import type { Plugin } from './types/plugin.ts';

export interface RunOptions {
  /** A plugin that compiles or evaluates the file, whatever its extension. */
  plugin?: Plugin | undefined;
  /** The text for that plugin, where the caller has read the file. */
  text?: string | undefined;
  /** Directories or files that count as packages, absolute or relative to the working directory. */
  shared?: readonly (string | URL)[] | undefined;
  /** With `true`, Node itself loads the file if it is an ES module: once in a process, with the host's instances. */
  native?: boolean | undefined;
  /** Called with each path, existing or not, whose change could change the result. */
  observe?(path: string): void;
}

export interface RunResult {
  /** An ES module's namespace, or `module.exports`. */
  exports: Untyped;
  /** The file, and the local files that it imports. */
  dependencies: string[];
}

function* runOne(location: string | URL, options: RunOptions, sync: boolean): Task<RunResult> {
  const { plugin, text, shared = [], native, observe } = options;
  const { Run, readCode, runForExports } = runner();
  const filePath = resolve(toPath(location));
  observe?.(filePath);
  const realPath = realPathOf(filePath);
  const dependencies = new Set([realPath]);
  const content = plugin && text !== undefined ? { text, encoding: 'utf-8' as const } : readCode(filePath);
  const run = new Run({
    observe,
    shared: shared.map((path) => resolve(toPath(path))),
    plugins: plugin ? [plugin] : [],
    pluginFor: (path) => (plugin && extensionsOf(plugin).includes(extname(path)) ? plugin : undefined),
  });
  const file = { filePath, realPath, content, plugin, isNative: native, dependencies };
  const exports = yield* runForExports(file, { sync, configPath: realPath, run: () => run });
  return { exports, dependencies: [...dependencies] };
}

/** Runs one file as `load` runs a config, and gives its exports as they are: no factory call, `extends` or copy. */
export function runFile(filePath: string | URL, options: RunOptions = {}): Promise<RunResult> {
  return runAsync(runOne(filePath, options, false));
}

/** As `runFile`, but top-level await is an error. */
export function runFileSync(filePath: string | URL, options: RunOptions = {}): RunResult {
  return runSync(runOne(filePath, options, true));
}
