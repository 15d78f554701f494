import { readText } from '../files/text.ts';
import type { RunScope } from '../modules/scope.ts';
import { parseData } from '../parse/data.ts';
import { type ManifestSettings, readPackageKey } from '../parse/package-key.ts';
import { runner } from '../run/on-demand.ts';
import { isModuleNamespace, isObject } from '../support/values.ts';
import type { Task } from '../task/task.ts';
import type { LoadOptions } from '../types/options.ts';
import type { Format, FormatSettings } from './format.ts';
import type { DataText } from './large-data.ts';

export interface SourceSettings
  extends FormatSettings,
    ManifestSettings,
    Pick<LoadOptions, 'context' | 'dataOnly' | 'extends'> {
  namespace: string;
  /** True under `createLoader`, where one file can serve several results. */
  isShared?: boolean;
}

export interface Reading {
  filePath: string;
  realPath: string;
  format: Format;
  settings: SourceSettings;
  scope: RunScope;
  /** Gains the local files that code imports. */
  dependencies: Set<string>;
  /** Set once a large data file has been read. */
  largeData?: DataText;
}

// Below this, a copy takes less time than loading the code that avoids one.
const LARGE_TEXT = 50_000;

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
  if (format.kind === 'data') {
    if (content.text.length > LARGE_TEXT && !settings.isShared)
      reading.largeData = { text: content.text, filePath, format };
    return parseData(format.extension, content.text, filePath, settings);
  }

  const { realPath, dependencies, scope } = reading;
  const { runCode, awaitExport } = runner();
  const isHooked = format.kind === 'hooked';
  const exported = yield* runCode(
    { ...content, filePath, realPath, plugin: format.plugin, isHooked, dependencies },
    scope,
  );
  return yield* awaitExport(defaultOf(exported), filePath);
}
