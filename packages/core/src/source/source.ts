import { fault } from '../errors/error.ts';
import type { RunScope } from '../modules/scope.ts';
import { runner } from '../run/on-demand.ts';
import { extensionsOf } from '../support/plugin-extensions.ts';
import { describeValue } from '../support/values.ts';
import { settle, type Task } from '../task/task.ts';
import type { KeyPath } from '../types/config.ts';
import { isModule, type Reading, readExport, type SourceSettings } from './exports.ts';
import { formatOf } from './format.ts';
import type { Lack } from './lack.ts';
import type { DataText } from './large-data.ts';

/** One file, read or run, before `extends` is looked at. */
export interface Source {
  raw: unknown;
  /** Undefined where the file holds no config. `lack` then says why. */
  value: object | undefined;
  lack?: Lack;
  /** Where the config starts in its file. */
  keyPath: KeyPath;
  dependencies: Set<string>;
  /** The text of a large data file that serves one result only. */
  largeData?: DataText | undefined;
}

type Factory = (context: unknown) => unknown;

function* register({ filePath, format, settings }: Reading): Task<void> {
  for (const plugin of settings.plugins) {
    const lostExtension = format.plugin && plugin !== format.plugin && extensionsOf(plugin).includes(format.extension);
    if (!plugin.register || (lostExtension && format.kind !== 'hooked')) continue;
    yield* settle(plugin.register(filePath), `the register hook of ${plugin.name}`, filePath);
  }
}

function* transform(exported: unknown, { filePath, settings }: Reading): Task<unknown> {
  let current = exported;
  for (const plugin of settings.plugins) {
    if (!plugin.transform) continue;
    const result: unknown = yield* settle(plugin.transform(current), `the transform hook of ${plugin.name}`, filePath);
    if (result !== undefined) current = result;
  }
  return current;
}

export function* loadSource(
  filePath: string,
  realPath: string,
  settings: SourceSettings,
  scope: RunScope,
): Task<Source> {
  const format = formatOf(filePath, settings);
  const isCode = format.kind !== 'data' && format.kind !== 'manifest';
  if (settings.dataOnly && isCode) {
    const message = `Cannot load ${filePath}: it would have to run as code, and only data is allowed here (dataOnly).\nWrite it in a data format such as JSON.`;
    throw fault('UNTRUSTED', message, { filePath });
  }

  const dependencies = new Set([realPath]);
  const reading: Reading = { filePath, realPath, format, settings, scope, dependencies };
  yield* register(reading);
  const exported = yield* readExport(reading);
  const keyPath = format.kind === 'manifest' ? (settings.packageKey ?? []) : [];
  const raw = exported === undefined ? undefined : yield* transform(exported, reading);
  if (raw === undefined || (isCode && isModule(raw))) {
    const { describeLack } = require('./lack.ts') as typeof import('./lack.ts');
    return { raw, value: undefined, lack: describeLack(filePath, format, raw), keyPath, dependencies };
  }
  if (format.kind === 'manifest' && typeof raw === 'string' && settings.extends !== false) {
    return { raw, value: { extends: raw }, keyPath, dependencies };
  }
  const isFactory = typeof raw === 'function';
  const value: unknown = isFactory
    ? yield* runner().callFactory(() => (raw as Factory)(settings.context), reading, scope)
    : raw;
  if (typeof value !== 'object' || value === null) {
    const message = `Cannot load ${filePath}: ${isFactory ? 'its function returned' : 'it holds'} ${describeValue(value)}.\nA ${settings.namespace} config must be an object or an array.`;
    throw fault('INVALID', message, { filePath });
  }
  return { raw, value, keyPath, dependencies, largeData: reading.largeData };
}
