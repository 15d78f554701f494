// Works out what an update would write. Nothing here changes the disk.
import { statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { type FileText, readText } from '@proloader/core';
import { applyEdits } from '../edit-text.ts';
import { parseJson } from '../formats/json.ts';
import { attempt, invalidCall, Refusal } from '../refusal.ts';
import type { Edit } from '../types.ts';
import { valueAt } from '../values.ts';
import { formatOf, isCommonJs } from './format-of.ts';
import type { UpdateOptions } from './options.ts';

export interface Snapshot {
  filePath: string;
  /** Missing for a file that has yet to be created. */
  content?: FileText;
}

export const NEW_FILE: FileText = { text: '', encoding: 'utf-8', byteOrderMark: false };

export function takeSnapshot(filePath: string): Snapshot {
  return { filePath, content: statSync(filePath, { throwIfNoEntry: false }) && readText(filePath) };
}

export function isSameSnapshot(left: Snapshot, right: Snapshot): boolean {
  const fields = ['text', 'encoding', 'byteOrderMark'] as const;
  return left.filePath === right.filePath && fields.every((field) => left.content?.[field] === right.content?.[field]);
}

/** The file's text after the edits. */
export function editSnapshot(snapshot: Snapshot, namespace: string, edits: Edit[], options: UpdateOptions): string {
  const { filePath, content } = snapshot;
  const text = content?.text ?? options.template?.replace(/^\uFEFF/, '') ?? '';
  if (basename(filePath).toLowerCase() === 'package.json')
    return editManifest(text, filePath, keyInManifest(namespace, options), edits);
  const format = formatOf(filePath, text, namespace);
  if (!format) throw new Refusal(`there is no editor for ${extname(filePath)} files`);
  const after = applyEdits(text, edits, { format, filePath, isCommonJs: () => isCommonJs(filePath) });

  // An rc file's first character decides its format, so the new text must be valid in the one it now has.
  const newFormat = formatOf(filePath, after, namespace);
  if (newFormat && newFormat !== format) applyEdits(after, [], { format: newFormat, filePath });
  return after;
}

function editManifest(text: string, filePath: string, key: string[], edits: Edit[]): string {
  const edit = (source: string, list: Edit[]): string => applyEdits(source, list, { format: 'json', filePath });
  // A string names a preset. It has to become an object before it can have settings of its own.
  const preset = valueAt(
    attempt(() => parseJson(text, 'JSON')),
    key,
  );
  const before =
    preset && typeof preset === 'string' ? edit(text, [{ op: 'set', path: key, value: { extends: preset } }]) : text;
  const after = edit(
    before,
    edits.map((one) => (one.op === 'import' ? one : { ...one, path: [...key, ...one.path] })),
  );
  return after === before ? text : after;
}

function keyInManifest(namespace: string, { packageKey }: UpdateOptions): string[] {
  if (packageKey === false) {
    throw invalidCall('A config cannot go in package.json while "packageKey" is false.\nName a key, or another file.');
  }
  return [packageKey ?? namespace].flat();
}
