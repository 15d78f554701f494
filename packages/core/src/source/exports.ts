import { isModuleNamespace, isObject } from '@proloader/common/values';
import { readText } from '../files/text.ts';
import { parseData } from '../parse/data.ts';
import { type ManifestSettings, readPackageKey } from '../parse/package-key.ts';
import type { RunScope } from '../run/entry.ts';
import { runner } from '../run/on-demand.ts';
import type { Task } from '../task/task.ts';
import type { LoadOptions } from '../types/options.ts';
import type { Format, FormatSettings } from './format.ts';

export interface SourceSettings extends FormatSettings, ManifestSettings, Pick<LoadOptions, 'context' | 'dataOnly'> {
  namespace: string;
}

export interface Reading {
  filePath: string;
  realPath: string;
  format: Format;
  settings: SourceSettings;
  scope: RunScope;
  /** Gains the local files that code imports. */
  dependencies: Set<string>;
}

/** True for an ES module, also one that was compiled to CommonJS. */
export function isModule(exported: unknown): exported is Record<string, unknown> {
  return isModuleNamespace(exported) || (isObject(exported) && exported.__esModule === true);
}

/** The default export of a module that has one. Anything else is returned as it is. */
export function defaultOf(exported: unknown): unknown {
  return isModule(exported) && 'default' in exported ? exported.default : exported;
}

/** A file's data or default export, else its module. Undefined for a file with no content. */
export function* readExport(reading: Reading): Task<unknown> {
  const { filePath, format, settings } = reading;
  if (format.kind === 'manifest') return readPackageKey(filePath, settings) || undefined;
  const content = readText(filePath);
  if (content.text.trim() === '') return undefined;
  if (format.kind === 'data') return parseData(format.extension, content.text, filePath, settings);

  const { runCode, awaitValue } = runner();
  const exported = yield* runCode({ ...reading, content, plugin: format.plugin }, reading.scope);
  return yield* awaitValue(() => defaultOf(exported), 'its export', reading, reading.scope);
}
