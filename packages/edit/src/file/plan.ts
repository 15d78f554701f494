// Works out what an update would write. Nothing here changes the disk.

import { extname } from 'node:path';
import { attempt } from '@proloader/common/calls';
import { MAX_DATA_BYTES, MAX_FILE_BYTES } from '@proloader/common/limits';
import { holdsPackageKey } from '@proloader/common/paths';
import { isPlainObject } from '@proloader/common/values';
import load, { type FileText, type ParseTextOptions, type ProloadError, parseText } from '@proloader/core';
import { checkEdits } from '../arguments.ts';
import { invalidCall, Refusal, toEditError } from '../base/refusal.ts';
import type { Edit, Rewrite, UpdateOptions } from '../base/types.ts';
import { describeValue, valueAt } from '../base/values.ts';
import { applyEdits, type EditOptions } from '../edit-text.ts';
import { openRc } from '../formats/rc.ts';
import { complaintIn, readData } from '../formats/read.ts';
import { formatOf, isCommonJs, isRcFile } from './target.ts';
import { encode } from './write.ts';

/** The checked arguments of an update. */
export interface Job {
  namespace: string;
  edits: Edit[];
  options: UpdateOptions;
}

export const NEW_FILE: FileText = { text: '', encoding: 'utf-8', byteOrderMark: false };

/** The file's text after the edits. A file that has yet to be created has no `content`. */
export function editFile(filePath: string, content: FileText | undefined, { namespace, edits, options }: Job): string {
  const text = content?.text ?? options.template?.replace(/^\uFEFF/, '') ?? '';
  const isRc = isRcFile(filePath, namespace);
  // An rc file that has no format is refused when it is opened, with the loader's reason.
  const format = formatOf(filePath, text, namespace) ?? (isRc ? 'yaml' : undefined);
  if (!format) throw new Refusal(`there is no editor for ${extname(filePath)} files`);
  for (const one of edits) assertNoKeyIsDropped(one, filePath);

  const part = holdsPackageKey(filePath, options) ? keyInManifest(namespace, options) : undefined;
  const { rewrite } = options;
  const source: EditOptions = {
    format,
    filePath,
    part,
    rewrite: rewrite && ((edit, read) => checkEdits(rewrite(edit, read))),
    isCommonJs: () => isCommonJs(filePath),
    open: isRc ? (version, openOptions) => openRc(version, filePath, openOptions) : undefined,
  };
  const after = part ? editManifest(text, edits, source, part) : applyEdits(text, edits, source);

  if (after === content?.text) return after;
  const isData = format !== 'js' && format !== 'ts';
  const limit = isData ? MAX_DATA_BYTES : MAX_FILE_BYTES;
  if (encode({ ...(content ?? NEW_FILE), text: after }).length > limit) {
    throw new Refusal(`it would be over the loader's limit of ${limit / 2 ** 20} MiB`, {
      advice: 'Nothing was changed.',
    });
  }
  if (isData) {
    assertToolCanParse(text, after, { filePath, extension: isRc ? '' : undefined, part, plugins: options.plugins });
  }
  return after;
}

function under(key: string[], edit: Edit): Edit {
  if (edit.op === 'move') return { ...edit, from: [...key, ...edit.from], to: [...key, ...edit.to] };
  return 'path' in edit ? { ...edit, path: [...key, ...edit.path] } : edit;
}

function editManifest(text: string, edits: Edit[], source: EditOptions, key: string[]): string {
  const whole = edits.flatMap((one) => (one.op === 'set' && one.path.length === 0 ? [one.value] : [])).at(-1);
  if (whole && typeof whole !== 'object' && typeof whole !== 'string') {
    throw new Refusal(`a config cannot be ${describeValue(whole)}`, { advice: 'Name the key to set.' });
  }
  // A string names a preset. It has to become an object before it can have settings of its own.
  const manifest = attempt(() => readData(text, source.format, { part: key }));
  const preset = valueAt(manifest, key);
  const { rewrite: given = (edit) => [edit], ...plain } = source;
  const toObject: Edit = { op: 'set', path: key, value: { extends: preset } };
  const before = preset && typeof preset === 'string' ? applyEdits(text, [toObject], plain) : text;
  const rewrite: Rewrite = (edit, read) => given(edit, (path) => read([...key, ...path])).map((one) => under(key, one));
  const after = applyEdits(before, edits, { ...source, rewrite });
  return after === before ? text : after;
}

function keyInManifest(namespace: string, { packageKey }: UpdateOptions): string[] {
  if (packageKey === false) {
    throw invalidCall('A config cannot go in package.json while "packageKey" is false.\nName a key, or another file.');
  }
  return [packageKey ?? namespace].flat();
}

const holdsProto = (value: unknown): boolean =>
  isPlainObject(value) && Object.entries(value).some(([key, member]) => key === '__proto__' || holdsProto(member));

/** The loader drops a key named `__proto__`, except inside an array. */
function assertNoKeyIsDropped(edit: Edit, filePath: string): void {
  if (edit.op !== 'set' && edit.op !== 'append' && edit.op !== 'move') return;
  const path = edit.op === 'move' ? edit.to : edit.path;
  const first = path.find((key) => typeof key === 'number' || key === '__proto__');
  if (first === '__proto__' || (first === undefined && edit.op === 'set' && holdsProto(edit.value))) {
    const refusal = new Refusal('the loader drops a key named "__proto__"', { advice: 'Use another name.' });
    throw toEditError(refusal, { filePath, edit });
  }
}

/** A tool may read less than the editor does, such as strict JSON only. An edit must not be what it stumbles over. */
function assertToolCanParse(before: string, after: string, options: ParseTextOptions): void {
  const plugins = [...load.plugins, ...(options.plugins ?? [])];
  const failureIn = (text: string): ProloadError | undefined => {
    try {
      parseText(text, { ...options, plugins });
      return undefined;
    } catch (error) {
      return error as ProloadError;
    }
  };
  const cause = failureIn(after);
  if (cause?.code === 'ERR_PROLOAD_LIMIT' || (cause?.code === 'ERR_PROLOAD_PARSE' && !failureIn(before))) {
    const complaint = complaintIn(cause, options.filePath).replace(/\.$/, '');
    throw new Refusal(`the new text would not load: ${complaint}`, { advice: 'Nothing was changed.', cause });
  }
}
