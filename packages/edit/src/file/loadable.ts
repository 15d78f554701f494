import { isPlainObject } from '@proloader/common/values';
import load, { type ParseTextOptions, type ProloadError, parseText } from '@proloader/core';
import { complaintIn } from '../formats/read.ts';
import { Refusal, toEditError } from '../refusal.ts';
import type { Edit } from '../types.ts';

const holdsProto = (value: unknown): boolean =>
  isPlainObject(value) && Object.entries(value).some(([key, member]) => key === '__proto__' || holdsProto(member));

/** The loader drops a key named `__proto__`, except inside an array. */
export function assertNoKeyIsDropped(edit: Edit, filePath: string): void {
  if (edit.op !== 'set' && edit.op !== 'append' && edit.op !== 'move') return;
  const path = edit.op === 'move' ? edit.to : edit.path;
  const first = path.find((key) => typeof key === 'number' || key === '__proto__');
  if (first === '__proto__' || (first === undefined && edit.op === 'set' && holdsProto(edit.value))) {
    const refusal = new Refusal('the loader drops a key named "__proto__"', { advice: 'Use another name.' });
    throw toEditError(refusal, { filePath, edit });
  }
}

/** A tool may read less than the editor does, such as strict JSON only. An edit must not be what it stumbles over. */
export function assertToolCanParse(before: string, after: string, options: ParseTextOptions): void {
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
