import { parseError } from '../errors/parse-error.ts';
import type { FileText } from '../files/decode.ts';
import { settle, type Task } from '../task/task.ts';
import type { Plugin } from '../types/plugin.ts';
import { createHost } from './host.ts';
import { evaluateHooked, evaluateJavaScript } from './javascript.ts';
import type { RunScope } from './scope.ts';
import { locateError } from './syntax-error.ts';

export interface CodeFile extends FileText {
  filePath: string;
  realPath: string;
  /** The plugin that claims the file's extension. */
  plugin: Plugin | undefined;
  /** True where a `require` hook loads the file. */
  isHooked: boolean;
  /** Gains the local files that the code imports. */
  dependencies: Set<string>;
}

/** Runs a file, and returns its exports. Undefined for CommonJS that exports nothing. */
export function* runCode(file: CodeFile, scope: RunScope): Task<unknown> {
  const { filePath, realPath, text } = file;
  const host = createHost(scope, file.dependencies);
  try {
    const exported = yield* settle(file.plugin?.evaluate?.(text, realPath, host), 'its export', filePath);
    if (exported !== undefined) return exported;
    if (file.encoding !== 'utf-8') {
      const reason = 'Node cannot run a file in UTF-16.\nSave it as UTF-8.';
      throw parseError({ filePath, line: 1, column: 1, reason });
    }
    return file.isHooked ? evaluateHooked(realPath, host) : yield* evaluateJavaScript(text, realPath, host);
  } catch (error) {
    throw locateError(error, realPath);
  }
}

/** Calls a function that a file exported, and waits for its result. */
export function* callFactory(
  call: () => unknown,
  file: Pick<CodeFile, 'filePath' | 'realPath' | 'dependencies'>,
  _scope: RunScope,
): Task<unknown> {
  try {
    return yield* settle(call(), 'its factory function', file.filePath);
  } catch (error) {
    // A factory can import a file that does not parse.
    throw locateError(error, file.realPath);
  }
}

/** Waits for a default export that is a promise. */
export function* awaitExport(exported: unknown, filePath: string): Task<unknown> {
  return yield* settle(exported, 'its export', filePath);
}
