// What the rest of core asks of the engine. It is the entry of a lazy file, which a load of data never needs.
import { extname, resolve } from 'node:path';
import { extensionsOf, isJavaScript } from '@proloader/common/formats';
import { toPath } from '@proloader/common/paths';
import { isObject } from '@proloader/common/values';
import { hasProloadCode, type ProloadError } from '../base/errors.ts';
import { runAsync, runSync, settle, type Task } from '../base/task.ts';
import { realPathOf } from '../read/disk.ts';
import { mistakes } from '../read/text.ts';
import type { EvaluateHost } from '../types/compiler.ts';
import type { RunResult } from '../types/config.ts';
import type { RunOptions } from '../types/options.ts';
import { compileFailureOf } from './compile/syntax-errors.ts';
import { createFileHost, readCode, textOf } from './files.ts';
import { exportsOf } from './link/bindings.ts';
import { type Entry, Run } from './run.ts';

export { requireHooks } from '../base/node-internals.ts';
export { Run };

/** One load within a run. */
export interface RunScope {
  sync: boolean;
  /** The real path of its config. */
  configPath: string;
  /** Made when code first needs it. */
  run(): Run;
}

interface Running {
  filePath: string;
  realPath: string;
  /** Gains the local files that the code imports. */
  dependencies: Set<string>;
}

type CodeFile = Entry & Running;

/**
 * A parse error for code that does not compile. Any other error, a SyntaxError that code threw too, stays the same
 * object, and gains the config's path if it has none.
 */
function locateError(thrown: unknown, { filePath, realPath }: Running): unknown {
  if (hasProloadCode(thrown)) {
    const { filePath: culprit = realPath, line } = thrown as ProloadError;
    return mistakes().adoptError(thrown, culprit, line ? textOf(culprit) : undefined);
  }
  const error: Error & { filePath?: unknown } = Object(thrown);
  const failure = compileFailureOf(error);
  const text = failure && textOf(failure.filePath);
  if (failure && text !== undefined) return mistakes().parseError({ ...failure, text });
  if (error.filePath === undefined) Reflect.set(error, 'filePath', filePath);
  return thrown;
}

/** Runs code of a file, and notes what it has imported. */
function* track<T>(file: Running, scope: RunScope, task: Task<T>): Task<T> {
  const run = scope.run();
  try {
    const result = yield* task;
    for (const used of run.dependenciesOf([...file.dependencies])) file.dependencies.add(used);
    return result;
  } catch (error) {
    run.noteFailure(file.realPath);
    throw locateError(error, file);
  }
}

function createHost({ dependencies }: Running, { sync, configPath, run }: RunScope): EvaluateHost {
  const host = createFileHost(run().observe);
  function addDependency(filePath: string): void {
    host.observe(filePath);
    dependencies.add(filePath);
  }
  function* runJavaScript(realPath: string, isSync: boolean): Task<unknown> {
    addDependency(realPath);
    return exportsOf(yield* run().enter({ realPath, content: readCode(realPath) }, configPath, isSync));
  }
  return {
    ...host,
    sync,
    addDependency,
    runJavaScript: (filePath, kind) =>
      sync || kind === 'require' ? runSync(runJavaScript(filePath, true)) : runAsync(runJavaScript(filePath, false)),
  };
}

/** `initialExports` is the object that `module.exports` started as. */
function* evaluate(file: CodeFile, scope: RunScope): Task<{ exports: unknown; initialExports?: unknown }> {
  const evaluated = file.plugin?.evaluate?.(file.content.text, file.realPath, createHost(file, scope));
  const exports = yield* settle(evaluated, 'its export', file.filePath);
  if (exports !== undefined) return { exports };
  const module = yield* scope.run().enter(file, scope.configPath, scope.sync);
  return { exports: exportsOf(module), initialExports: module.initialExports };
}

/** Runs a file in a run of its own. */
export function* runAlone(location: string | URL, options: RunOptions, sync: boolean): Task<RunResult> {
  const { plugin, text, shared = [], native, observe } = options;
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
  const scope = { sync, configPath: realPath, run: () => run };
  const { exports } = yield* track(file, scope, evaluate(file, scope));
  return { exports, dependencies: [...dependencies] };
}

/** What a config file exports. It is undefined for CommonJS that exports nothing. */
export function* runCode(file: CodeFile, scope: RunScope): Task<unknown> {
  const { exports, initialExports } = yield* track(file, scope, evaluate(file, scope));
  if (!isObject(exports)) return exports;
  if (exports === initialExports && Reflect.ownKeys(exports).length === 0) return undefined;
  // Compilers such as swc leave the `__esModule` mark out.
  const isHooked = !isJavaScript(file.realPath) && !file.plugin?.evaluate && !file.plugin?.compiler;
  const isLoneDefault = isHooked && !exports.__esModule && Object.keys(exports).join() === 'default';
  return isLoneDefault ? { __esModule: true, default: exports.default } : exports;
}

/** Waits for what `produce` gives: a file's export, or the result of its factory. Either may import more files. */
export function awaitValue(produce: () => unknown, origin: string, file: Running, scope: RunScope): Task<unknown> {
  function* wait(): Task<unknown> {
    return yield* settle(produce(), origin, file.filePath);
  }
  return track(file, scope, wait());
}
