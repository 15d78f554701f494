// Opens a config or a preset for one result.
import { join } from 'node:path';
import { attempt } from '@proloader/common/calls';
import { startsWith } from '@proloader/common/key-paths';
import { MANIFEST } from '@proloader/common/paths';
import { isContainer } from '@proloader/common/values';
import { describeSetting, fault } from '../base/errors.ts';
import type { Task } from '../base/task.ts';
import { isFile, realPathOf } from '../read/disk.ts';
import { readText } from '../read/text.ts';
import { emptySource, isData, readSource, sourceOf, toLayer } from '../source/source.ts';
import type { KeyPath, Layer } from '../types/config.ts';
import type { Load, Source } from '../types/load.ts';
import type { PrepareContext } from '../types/plugin.ts';
import { prepare } from './hooks.ts';

const NO_CODE = /\s+|(?:\/\/|^#!).*|\/\*[\s\S]*?\*\/|(['"])use strict\1;?/gy;

function withoutBlanksAt(keyPath: KeyPath, source: Source): Source {
  const blanks = source.blanks && [...source.blanks].filter((id) => !startsWith(JSON.parse(id), keyPath));
  return { ...source, blanks: blanks && new Set(blanks) };
}

/** The layer's value is undefined where the file holds no config. */
export function* openFile(kind: PrepareContext['kind'], filePath: string, load: Load): Task<Layer> {
  const { previewEdit, report } = load;
  const isEdited = previewEdit !== undefined && realPathOf(previewEdit.filePath) === realPathOf(filePath);
  const read =
    isEdited && !isFile(filePath) ? emptySource(filePath, filePath, load) : yield* readSource(filePath, load);
  const source = isEdited && previewEdit.writes ? withoutBlanksAt(previewEdit.writes, read) : read;
  const written = isEdited ? previewEdit.change(source.value) : source.value;
  report.values.push(source.raw, written);
  if (written === undefined && source.isEmpty) return toLayer(kind, filePath, undefined, source, load);

  const value = yield* prepare(written, { filePath, kind }, isData(source.format), load);
  report.values.push(value);
  if (isContainer(value)) return toLayer(kind, filePath, value, source, load);
  if (source.format.kind === 'manifest' && typeof value === 'string' && load.extends !== false) {
    return toLayer(kind, filePath, { extends: value }, source, load);
  }
  const verb = typeof source.raw === 'function' ? 'its function returned' : 'it holds';
  const message = `Cannot load ${filePath}: ${verb} ${describeSetting(value)}.\nA ${load.namespace} config must be an object or an array.`;
  throw fault('INVALID', message, { filePath });
}

/** The reason goes on from the file's name, and ends with the fix. */
export function whyEmpty(file: Layer, load: Load): { reason: string; hasCode?: boolean } {
  const { format, realPath, raw } = sourceOf(file, load) as Source;
  if (format.kind === 'manifest') return { reason: 'lacks the key.\nAdd the key to it.' };
  if (format.kind === 'data') return { reason: 'is empty.\nPut the settings in it.' };
  const hasCode = Boolean(attempt(() => readText(realPath).text.replace(NO_CODE, '')));
  if (raw !== undefined) {
    const names = Object.keys(raw as object).filter((name) => name !== '__esModule');
    const exported = names.length === 1 ? names[0] : '{ ... }';
    return { reason: `has no default export.\nWrite "export default ${exported}" in it.`, hasCode };
  }
  const fix = 'Export the settings with "module.exports = { ... }", or with "export default { ... }" in an ES module.';
  return { reason: `${hasCode ? 'exports nothing' : 'is empty'}.\n${fix}`, hasCode };
}

/** The real file from which a layer's paths and names resolve. For any other layer, a name where it starts. */
export const fromFileOf = (layer: Layer, load: Load): string =>
  sourceOf(layer, load)?.realPath ?? join(layer.kind === 'defaults' ? load.root : load.baseDirectory, MANIFEST);

/** True where the file holds only a string, from which the layer was made. */
export const isFromString = (layer: Layer, load: Load): boolean => typeof sourceOf(layer, load)?.value === 'string';
