import { createHost } from '../evaluate/host.ts';
import { evaluateHooked, evaluateJavaScript } from '../evaluate/javascript.ts';
import { locateError } from '../evaluate/syntax-error.ts';
import type { Request } from '../options/request.ts';
import { settle, type Task } from '../support/task.ts';
import { isModuleNamespace, isObject } from '../support/values.ts';
import { parseData } from './data.ts';
import type { Format } from './format.ts';
import { readPackageKey } from './package-key.ts';
import { parseError } from './parse-error.ts';
import { readText } from './text.ts';

export interface Reading {
  filePath: string;
  realPath: string;
  format: Format;
  request: Request;
  sync: boolean;
  /** Gains the local files that code imports. */
  dependencies: Set<string>;
}

/** True for an ES module, also one that was compiled to CommonJS. */
export function isModule(exported: unknown): exported is Record<string, unknown> {
  return isModuleNamespace(exported) || (isObject(exported) && exported.__esModule === true);
}

function* evaluate(text: string, encoding: string, reading: Reading): Task<unknown> {
  const { filePath, realPath, format } = reading;
  const host = createHost(reading.request, reading.sync, reading.dependencies);
  try {
    const exported = yield* settle(format.plugin?.evaluate?.(text, realPath, host), 'its export', filePath);
    if (exported !== undefined) return exported;
    if (encoding !== 'utf-8') {
      throw parseError({
        filePath,
        line: 1,
        column: 1,
        reason: 'Node cannot run a file in UTF-16.\nSave it as UTF-8.',
      });
    }
    return format.kind === 'hooked' ? evaluateHooked(realPath, host) : yield* evaluateJavaScript(text, realPath, host);
  } catch (error) {
    throw locateError(error, realPath);
  }
}

/** A file's data or default export, else its module. Undefined for a file with no content. */
export function* readExport(reading: Reading): Task<unknown> {
  const { filePath, format, request } = reading;
  if (format.kind === 'manifest') return readPackageKey(filePath, request) || undefined;
  const { text, encoding } = readText(filePath);
  if (text.trim() === '') return undefined;
  if (format.kind === 'data') return parseData(format.extension, text, filePath, request.plugins);

  const exported = yield* evaluate(text, encoding, reading);
  return yield* settle(
    isModule(exported) && 'default' in exported ? exported.default : exported,
    'its export',
    filePath,
  );
}
