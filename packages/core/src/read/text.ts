import { readFileSync, statSync } from 'node:fs';
// Jest's jsdom has no such global.
import { TextDecoder } from 'node:util';
import { attempt } from '@proloader/common/calls';
import { encodingOf } from '@proloader/common/formats';
import { MAX_FILE_BYTES } from '@proloader/common/limits';
import { fault, ProloadError } from '../base/errors.ts';
import type { FileText } from '../types/config.ts';

export const mistakes = (): typeof import('./mistakes.ts') => require('./mistakes.ts');

const DENIED = 'permission is denied.\nMake it readable for this user.';
const READ_FAULTS: Record<string, string> = {
  EACCES: DENIED,
  EPERM: DENIED,
  EBUSY: 'another program has locked it.\nClose it there, or try again when that program is done.',
  ENOENT: 'it does not exist, or is a symlink to a missing file.\nCheck the path and the symlink.',
  ELOOP: 'it is a symlink that leads back to itself.\nRepair the symlink.',
};

export function checkSize(size: number, limit: number, filePath: string): void {
  if (size <= limit) return;
  const message = `Cannot read ${filePath}: it is over the limit of ${limit / 2 ** 20} MiB.\nMove its data to another file.`;
  throw fault('LIMIT', message, { filePath });
}

/** Reads a regular file. With `mayWait` it also reads a named pipe, which waits for a writer. */
export function readBytes(filePath: string, limit: number, mayWait = false): Buffer {
  try {
    const stats = statSync(filePath);
    if (!stats.isFile() && !(mayWait && stats.isFIFO())) {
      throw fault('LIMIT', `Cannot read ${filePath}: it is not a regular file.\nPut a file in its place.`, {
        filePath,
      });
    }
    checkSize(stats.size, limit, filePath);
    const bytes = readFileSync(filePath);
    // A pipe has no size until it is read.
    checkSize(bytes.length, limit, filePath);
    return bytes;
  } catch (cause) {
    if (cause instanceof ProloadError) throw cause;
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw fault('INVALID', `Cannot read ${filePath}: ${READ_FAULTS[code] ?? message}`, { filePath, cause });
  }
}

export function readTextUpTo(limit: number, filePath: string): FileText {
  const bytes = readBytes(filePath, limit);
  const encoding = encodingOf(bytes);
  const text = attempt(() => new TextDecoder(encoding ?? 'utf-8', { fatal: true }).decode(bytes));
  // UTF-16 with no mark, and UTF-32, pass for text that is full of zeros.
  if (text === undefined || text.slice(0, 16).includes('\0')) {
    throw mistakes().encodingFailure(bytes, encoding ?? 'utf-8', filePath);
  }
  return { text, encoding: encoding ?? 'utf-8', byteOrderMark: encoding !== undefined };
}

/** Reads a regular file of up to 32 MiB, in UTF-8 or in UTF-16 with a byte-order mark. Throws for anything else. */
export function readText(filePath: string): FileText {
  return readTextUpTo(MAX_FILE_BYTES, filePath);
}
