// The runner, which is built as one lazy file.
import { isModuleNamespace, isObject, isPromise } from '@proloader/common/values';
import type { FileText } from '../../files/decode.ts';
import { fileErrors } from '../../files/on-demand.ts';
import { settle, type Task } from '../../task/task.ts';
import type { Plugin } from '../../types/plugin.ts';
import { acceptEnvironment, noticeEnvironment } from '../modules/environment.ts';
import { discover } from '../modules/graph.ts';
import { registry } from '../modules/registry.ts';
import type { RunScope } from '../modules/scope.ts';
import { moduleAt } from '../modules/unit.ts';
import { startRun } from './active-run.ts';
import { prepare } from './common-js.ts';
import { runHooked, runJavaScript } from './entry.ts';
import { addImports, createHost } from './host.ts';
import { locateError } from './locate-error.ts';
import { hasSyncHooks, node20 } from './node20.ts';

export { readIncluded, resumeUnit } from '../modules/unit.ts';

export interface CodeFile extends Pick<FileText, 'text' | 'encoding'> {
  filePath: string;
  realPath: string;
  /** The plugin that claims the file's extension. */
  plugin: Plugin | undefined;
  /** True where a `require` hook loads the file. */
  isHooked: boolean;
  /** Gains the local files that the code imports. */
  dependencies: Set<string>;
}

type Running = Pick<CodeFile, 'filePath' | 'realPath' | 'dependencies'>;

/** Runs code of a file, and notes what it imported, also where it failed. */
function* run<T>(file: Running, scope: RunScope, task: Task<T>, isFactory = false): Task<T> {
  const { unit } = scope;
  noticeEnvironment(scope);
  const endRun = startRun(scope);
  try {
    return yield* task;
  } catch (error) {
    // Node would repeat the failure of an import. A factory that imports nothing has only failed itself.
    const mayRepeat = !isFactory || [...unit.modules.values()].some(({ importsLater }) => importsLater);
    if (mayRepeat && Object(error).code !== 'ERR_PROLOAD_ASYNC') unit.hasFailed = true;
    if (!scope.sync && !hasSyncHooks()) yield* settle(node20().ignoreDuplicateRejection(error), 'import');
    throw locateError(error, file);
  } finally {
    endRun();
    acceptEnvironment();
    for (const filePath of unit.evaluations.get(file.realPath)?.dependencies ?? []) file.dependencies.add(filePath);
    addImports(file.dependencies, scope);
  }
}

/** Undefined where the plugin leaves the file to the runtime. */
function* evaluateByPlugin(plugin: Plugin, file: CodeFile, scope: RunScope): Task<unknown> {
  const { filePath, realPath, text, dependencies } = file;
  const { unit, sync } = scope;
  const earlier = unit.isKept ? unit.evaluations.get(realPath) : undefined;
  // A sync call must refuse top-level await, which an async one may have met.
  if (earlier?.plugin === plugin && earlier.text === text && (earlier.sync || !sync)) return earlier.exports;

  const evaluated = plugin.evaluate?.(text, realPath, createHost(scope, dependencies));
  const exports = yield* settle(evaluated, 'its export', filePath);
  if (exports !== undefined) unit.evaluations.set(realPath, { plugin, text, sync, exports, dependencies });
  return exports;
}

function* evaluate(file: CodeFile, scope: RunScope): Task<unknown> {
  const { filePath, realPath, text, plugin, dependencies } = file;
  const module = moduleAt(realPath, scope, text);
  scope.entryPath = realPath;
  const exported = plugin?.evaluate && (yield* evaluateByPlugin(plugin, file, scope));
  if (exported !== undefined) return exported;
  if (file.encoding !== 'utf-8') {
    const reason = 'Node cannot run a file in UTF-16.';
    throw fileErrors().parseError({ filePath, line: 1, column: 1, reason, fix: 'Save it as UTF-8.' });
  }
  if (file.isHooked) return runHooked(module, scope, dependencies);
  const start = (): Task<unknown> => runJavaScript(module, scope, dependencies, scope.sync);
  const mayNeedLinking = !scope.sync && !hasSyncHooks() && !process.versions.bun && registry().units.size > 0;
  return yield* mayNeedLinking ? node20().linkingAhead(start, module, scope, prepare) : start();
}

/** An exported promise may still be importing files, or writing to `process.env`. Its outcome is the caller's. */
function* evaluateAndWait(file: CodeFile, scope: RunScope, isAwaited: boolean): Task<unknown> {
  const exports = yield* evaluate(file, scope);
  const promise = isModuleNamespace(exports) ? exports.default : exports;
  if (!scope.sync && promise instanceof Promise && (isAwaited || registry().hook)) {
    const [{ status }] = yield* settle(Promise.allSettled([promise]), 'its export', file.filePath);
    if (status === 'rejected') scope.unit.hasFailed = true;
  }
  return exports;
}

/** Runs a file, and returns its namespace or its `module.exports`. */
export function runForExports(file: CodeFile, scope: RunScope): Task<unknown> {
  return run(file, scope, evaluateAndWait(file, scope, false));
}

/** What a config file exports. It is undefined for CommonJS that exports nothing. */
export function* runCode(file: CodeFile, scope: RunScope): Task<unknown> {
  const exports = yield* run(file, scope, evaluateAndWait(file, scope, true));
  if (!isObject(exports)) return exports;
  const isUntouched =
    exports === scope.modules.get(file.realPath)?.initialExports && Reflect.ownKeys(exports).length === 0;
  if (isUntouched) return undefined;
  // Compilers such as swc leave the `__esModule` mark out.
  const isLoneDefault = file.isHooked && !exports.__esModule && Object.keys(exports).join() === 'default';
  return isLoneDefault ? { __esModule: true, default: exports.default } : exports;
}

function* callAndWait(call: () => unknown, file: Running, scope: RunScope): Task<unknown> {
  const module = scope.modules.get(file.realPath);
  if (module?.isScanned) prepare(discover(module, scope, 'core'), scope, true);
  const result = call();
  // Another load may start while this one waits.
  if (isPromise(result)) acceptEnvironment();
  return yield* settle(result, 'its factory function', file.filePath);
}

/** Calls a function that a file exported, and waits for its result. */
export function callFactory(call: () => unknown, file: Running, scope: RunScope): Task<unknown> {
  return run(file, scope, callAndWait(call, file, scope), true);
}

/** Waits for a default export that is a promise. */
export function* awaitExport(exported: unknown, filePath: string): Task<unknown> {
  try {
    return yield* settle(exported, 'its export', filePath);
  } catch (error) {
    throw locateError(error, { filePath, realPath: filePath });
  }
}
