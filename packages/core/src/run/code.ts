import type { FileText } from '../files/decode.ts';
import { registry } from '../modules/registry.ts';
import type { RunScope } from '../modules/scope.ts';
import { hasSyncHooks, steer } from '../modules/steer.ts';
import { isModuleNamespace, isObject } from '../support/values.ts';
import { settle, type Task } from '../task/task.ts';
import type { Plugin } from '../types/plugin.ts';
import { attend, excuseEnvironment } from './attend.ts';
import { followRequires } from './common-js.ts';
import { addImports, createHost } from './host.ts';
import { runHooked, runJavaScript } from './javascript.ts';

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

function located(error: unknown, file: Pick<CodeFile, 'filePath' | 'realPath'>): unknown {
  return (require('./locate-error.ts') as typeof import('./locate-error.ts')).locateError(error, file);
}

/** Runs code of a file, and notes what it imported, also where it failed. */
function* attended<T>(file: Running, scope: RunScope, task: Task<T>): Task<T> {
  const leave = attend(scope);
  try {
    return yield* task;
  } catch (error) {
    // Node would repeat the failure of an import. A factory that imports nothing has only failed itself.
    const module = scope.modules.get(file.realPath);
    if (module && [...module.group.members].some(({ importsLater }) => importsLater)) module.group.marks.add('spent');
    if (!scope.sync && !hasSyncHooks()) {
      const { outlastEcho } = require('./echo.ts') as typeof import('./echo.ts');
      yield* settle(outlastEcho(error), 'import');
    }
    throw located(error, file);
  } finally {
    leave();
    addImports(file.dependencies, scope);
  }
}

function* evaluate(file: CodeFile, scope: RunScope): Task<unknown> {
  const { filePath, realPath, text, plugin } = file;
  const evaluated = plugin?.evaluate?.(text, realPath, createHost(scope, file.dependencies));
  const exported = yield* settle(evaluated, 'its export', filePath);
  if (exported !== undefined) return exported;
  if (file.encoding !== 'utf-8') {
    const reason = 'Node cannot run a file in UTF-16.\nSave it as UTF-8.';
    const { parseError } = require('../errors/parse-error.ts') as typeof import('../errors/parse-error.ts');
    throw parseError({ filePath, line: 1, column: 1, reason });
  }
  const exports = file.isHooked ? runHooked(file, scope) : yield* runJavaScript(file, scope);
  // An exported promise may still be importing files. Its outcome is the caller's to handle.
  const promise = isModuleNamespace(exports) ? exports.default : exports;
  if (!scope.sync && promise instanceof Promise && registry().hook)
    yield* settle(Promise.allSettled([promise]), 'its export', filePath);
  return exports;
}

/** Runs a file, and returns its namespace or its `module.exports`. */
export function runForExports(file: CodeFile, scope: RunScope): Task<unknown> {
  return attended(file, scope, evaluate(file, scope));
}

/** What a config file exports. It is undefined for CommonJS that exports nothing. */
export function* runCode(file: CodeFile, scope: RunScope): Task<unknown> {
  const exports = yield* runForExports(file, scope);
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
  if (module) followRequires(steer(module, scope, true));
  const excuse = excuseEnvironment(scope);
  const result = call();
  excuse();
  return yield* settle(result, 'its factory function', file.filePath);
}

/** Calls a function that a file exported, and waits for its result. */
export function callFactory(call: () => unknown, file: Running, scope: RunScope): Task<unknown> {
  return attended(file, scope, callAndWait(call, file, scope));
}

/** Waits for a default export that is a promise. */
export function* awaitExport(exported: unknown, filePath: string): Task<unknown> {
  try {
    return yield* settle(exported, 'its export', filePath);
  } catch (error) {
    throw located(error, { filePath, realPath: filePath });
  }
}
