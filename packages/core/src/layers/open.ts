import { isContainer } from '@proloader/common/values';
import { fault } from '../errors/error.ts';
import { isFile, realPathOf } from '../files/disk.ts';
import type { SourceSettings } from '../source/exports.ts';
import { isData } from '../source/format.ts';
import { missingSource, type Source } from '../source/source.ts';
import { describeValue } from '../support/describe-value.ts';
import type { Task } from '../task/task.ts';
import type { LoadOptions } from '../types/options.ts';
import type { PrepareContext } from '../types/plugin.ts';
import type { LoadHooks } from './hooks.ts';
import type { Written } from './written.ts';

export type FileKind = PrepareContext['kind'];

export interface ConfigFile {
  kind: FileKind;
  filePath: string;
  source: Source;
  /** After the `prepare` hooks. Undefined where the file holds no config. */
  value: object | undefined;
}

interface Opening {
  read(filePath: string): Task<Source>;
  hooks: LoadHooks | undefined;
  /** Gains each value that the file gives on the way. */
  values: unknown[];
}

type OpenSettings = SourceSettings & Pick<LoadOptions, 'extends' | 'previewEdit'>;

export function isAmong(filePath: string, files: ConfigFile[]): boolean {
  const realPath = realPathOf(filePath);
  return files.some(({ source }) => source.realPath === realPath);
}

function toConfig(value: unknown, filePath: string, source: Source, settings: OpenSettings): object {
  if (isContainer(value)) return value;
  if (source.format.kind === 'manifest' && typeof value === 'string' && settings.extends !== false) {
    return { extends: value };
  }
  const verb = typeof source.raw === 'function' ? 'its function returned' : 'it holds';
  const message = `Cannot load ${filePath}: ${verb} ${describeValue(value)}.\nA ${settings.namespace} config must be an object or an array.`;
  throw fault('INVALID', message, { filePath });
}

/** Reads or runs a file, and prepares its config for one result. */
export function* openConfig(
  kind: FileKind,
  filePath: string,
  settings: OpenSettings,
  { read, hooks, values }: Opening,
): Task<ConfigFile> {
  const { previewEdit } = settings;
  const isEdited = previewEdit !== undefined && realPathOf(previewEdit.filePath) === realPathOf(filePath);
  const source = isEdited && !isFile(filePath) ? missingSource(filePath, settings) : yield* read(filePath);
  const written = isEdited ? previewEdit.change(source.value) : source.value;
  values.push(source.raw, written);
  if (written === undefined && source.empty) return { kind, filePath, source, value: undefined };

  const prepared = hooks ? yield* hooks.prepare(written, { filePath, kind }, isData(source.format)) : written;
  values.push(prepared);
  return { kind, filePath, source, value: toConfig(prepared, filePath, source, settings) };
}

export function toWritten({ kind, filePath, source, value }: ConfigFile): Written {
  const { keyPath, realPath } = source;
  const isString = typeof source.value === 'string';
  return { kind, filePath, value, keyPath, fromFile: realPath, isData: isData(source.format), isString };
}
