import { extensionsOf } from '@proloader/common/formats';
import { fault } from '../errors/error.ts';
import type { RunScope } from '../run/entry.ts';
import { runner } from '../run/on-demand.ts';
import { settle, type Task } from '../task/task.ts';
import type { KeyPath } from '../types/config.ts';
import { type EmptyReason, findEmptyReason } from './empty-reason.ts';
import { isModule, type Reading, readExport, type SourceSettings } from './exports.ts';
import { type Format, formatOf, isData } from './format.ts';

/** One file, read or run. A loader shares it between results. */
export interface Source {
  realPath: string;
  format: Format;
  raw: unknown;
  /** After the factory has run. */
  value: unknown;
  /** Set where the file holds no config. */
  empty?: EmptyReason;
  /** Where the config starts in its file. */
  keyPath: KeyPath;
  dependencies: Set<string>;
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

function blankSource(filePath: string, realPath: string, settings: SourceSettings): Source {
  const format = formatOf(filePath, settings);
  const keyPath = format.kind === 'manifest' ? (settings.packageKey ?? []) : [];
  return { realPath, format, raw: undefined, value: undefined, keyPath, dependencies: new Set([realPath]) };
}

/** Stands for a file that an edit would create. */
export function missingSource(filePath: string, settings: SourceSettings): Source {
  const empty = { reason: 'does not exist', fix: 'Create it.', hasCode: false };
  return { ...blankSource(filePath, filePath, settings), empty };
}

export function* loadSource(
  filePath: string,
  realPath: string,
  settings: SourceSettings,
  scope: RunScope,
): Task<Source> {
  const source = blankSource(filePath, realPath, settings);
  const { format, dependencies } = source;
  if (settings.dataOnly && !isData(format)) {
    const message = `Cannot load ${filePath}: it would have to run as code, and only data is allowed here (dataOnly).\nWrite it in a data format such as JSON.`;
    throw fault('UNTRUSTED', message, { filePath });
  }

  const reading: Reading = { filePath, realPath, format, settings, scope, dependencies };
  yield* register(reading);
  const exported = yield* readExport(reading);
  const raw = exported === undefined ? undefined : yield* transform(exported, reading);
  if (raw === undefined || (!isData(format) && isModule(raw))) {
    return { ...source, raw, empty: findEmptyReason(filePath, format, raw) };
  }
  if (typeof raw !== 'function') return { ...source, raw, value: raw };
  const call = (): unknown => (raw as Factory)(settings.context);
  return { ...source, raw, value: yield* runner().awaitValue(call, 'its factory function', reading, scope) };
}
