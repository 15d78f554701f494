import { fault } from '../errors/error.ts';
import type { RunScope } from '../modules/scope.ts';
import type { Request } from '../options/request.ts';
import { callFactory } from '../run/code.ts';
import { extensionsOf } from '../support/plugin-extensions.ts';
import { describeValue } from '../support/values.ts';
import { settle, type Task } from '../task/task.ts';
import { isModule, type Reading, readExport } from './exports.ts';
import { formatOf } from './format.ts';

/** One file, read or run, before `extends` is looked at. */
export interface Source {
  raw: unknown;
  /** Undefined where the file holds no config. `lack` then says why. */
  value: object | undefined;
  lack?: string;
  dependencies: Set<string>;
}

type Factory = (context: unknown) => unknown;

function* register({ filePath, format, request }: Reading): Task<void> {
  for (const plugin of request.plugins) {
    const lostExtension = format.plugin && plugin !== format.plugin && extensionsOf(plugin).includes(format.extension);
    if (!plugin.register || (lostExtension && format.kind !== 'hooked')) continue;
    yield* settle(plugin.register(filePath), `the register hook of ${plugin.name}`, filePath);
  }
}

function* transform(exported: unknown, { filePath, request }: Reading): Task<unknown> {
  let current = exported;
  for (const plugin of request.plugins) {
    if (!plugin.transform) continue;
    const result: unknown = yield* settle(plugin.transform(current), `the transform hook of ${plugin.name}`, filePath);
    if (result !== undefined) current = result;
  }
  return current;
}

export function* loadSource(filePath: string, realPath: string, request: Request, scope: RunScope): Task<Source> {
  const format = formatOf(filePath, request);
  if (request.dataOnly && format.kind !== 'data' && format.kind !== 'manifest') {
    const message = `Cannot load ${filePath}: it would have to run as code, and only data is allowed here (dataOnly).\nWrite it in a data format such as JSON.`;
    throw fault('UNTRUSTED', message, { filePath });
  }

  const dependencies = new Set([realPath]);
  const reading = { filePath, realPath, format, request, scope, dependencies };
  yield* register(reading);
  const exported = yield* readExport(reading);
  if (exported === undefined) {
    const lack = format.kind === 'manifest' ? 'lacks the key' : 'is empty';
    return { raw: undefined, value: undefined, lack, dependencies };
  }

  const raw = yield* transform(exported, reading);
  if (isModule(raw) && format.kind !== 'data' && format.kind !== 'manifest') {
    return { raw, value: undefined, lack: 'has no default export', dependencies };
  }
  const isFactory = typeof raw === 'function';
  const value: unknown = isFactory ? yield* callFactory(() => (raw as Factory)(request.context), reading, scope) : raw;
  if (typeof value !== 'object' || value === null) {
    const message = `Cannot load ${filePath}: ${isFactory ? 'its function returned' : 'it holds'} ${describeValue(value)}.\nA ${request.namespace} config must be an object or a list.`;
    throw fault('INVALID', message, { filePath });
  }
  return { raw, value, dependencies };
}
