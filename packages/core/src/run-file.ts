import { extname, resolve } from 'node:path';
import { extensionsOf } from '@proloader/common/formats';
import { toPath } from '@proloader/common/paths';
import { runAsync, runSync, type Task } from './base/task.ts';
import { realPathOf } from './read/disk.ts';
import { engine } from './source/source.ts';
import type { RunResult } from './types/config.ts';
import type { RunOptions } from './types/options.ts';

function* runOne(location: string | URL, options: RunOptions, sync: boolean): Task<RunResult> {
  const { plugin, text, shared = [], native, observe } = options;
  const { Run, readCode, runForExports } = engine();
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
