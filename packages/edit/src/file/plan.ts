// Works out what an update would write. Nothing here changes the disk.
import { statSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type FileText, readText, resolveSync } from '@proloader/core';
import { applyEdits } from '../edit-text.ts';
import { invalidCall, Refusal } from '../refusal.ts';
import type { Edit } from '../types.ts';
import { formatOf, isCommonJs } from './format-of.ts';
import type { UpdateOptions } from './options.ts';

export interface Snapshot {
  filePath: string;
  /** Missing for a file that has yet to be created. */
  content?: FileText;
}

export const NEW_FILE: FileText = { text: '', encoding: 'utf-8', byteOrderMark: false };

/** The config's path, or else that of the file to create. */
export function locate(namespace: string, options: UpdateOptions): string | undefined {
  const { create, dryRun: _, ...search } = options;
  const found = resolveSync(namespace, create === undefined ? search : { ...search, mustExist: false });
  if (found !== undefined || create === undefined) return found;
  const given = String(search.cwd ?? '');
  const cwd = resolve(given.startsWith('file:') ? fileURLToPath(given) : given);
  return resolve(statSync(cwd, { throwIfNoEntry: false })?.isFile() ? dirname(cwd) : cwd, create);
}

export function takeSnapshot(filePath: string): Snapshot {
  return { filePath, content: statSync(filePath, { throwIfNoEntry: false }) && readText(filePath) };
}

export function isSameSnapshot(left: Snapshot, right: Snapshot): boolean {
  const fields = ['text', 'encoding', 'byteOrderMark'] as const;
  return left.filePath === right.filePath && fields.every((field) => left.content?.[field] === right.content?.[field]);
}

/** The file's text after the edits. */
export function editSnapshot(snapshot: Snapshot, namespace: string, edits: Edit[], options: UpdateOptions): string {
  const { filePath, content: { text } = NEW_FILE } = snapshot;
  const prefix = basename(filePath) === 'package.json' ? keyInManifest(namespace, options) : [];
  const prefixed = edits.map((edit) => ({ ...edit, path: [...prefix, ...edit.path] }));
  const format = formatOf(filePath, text, namespace);
  if (!format) throw new Refusal(`there is no editor for ${extname(filePath)} files`);
  const after = applyEdits(text, prefixed, { format, filePath, isCommonJs: () => isCommonJs(filePath) });

  // An rc file's first character decides its format, so the new text must be valid in the one it now has.
  const newFormat = formatOf(filePath, after, namespace);
  if (newFormat && newFormat !== format) applyEdits(after, [], { format: newFormat, filePath });
  return after;
}

function keyInManifest(namespace: string, { packageKey }: UpdateOptions): string[] {
  if (packageKey === false) {
    throw invalidCall('A config cannot go in package.json while "packageKey" is false.\nName a key, or another file.');
  }
  return [packageKey ?? namespace].flat();
}
