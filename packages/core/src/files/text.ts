import { readFileSync, statSync } from 'node:fs';
import { fault, ProloadError } from '../errors/error.ts';
import { decode, type FileText } from './decode.ts';

const MAX_BYTES = 32 * 2 ** 20;

const READ_FAULTS: Record<string, string> = {
  EACCES: 'permission is denied.\nMake it readable for this user.',
  ENOENT: 'it does not exist, or is a link to a missing file.\nCheck the path and the link.',
  ELOOP: 'it is a link that leads back to itself.\nRepair the link.',
};

function readFailure(cause: unknown, filePath: string): ProloadError {
  if (cause instanceof ProloadError) return cause;
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return fault('INVALID', `Cannot read ${filePath}: ${READ_FAULTS[code] ?? message}`, { filePath, cause });
}

function overLimit(filePath: string, reason: string): ProloadError {
  return fault('LIMIT', `Cannot read ${filePath}: ${reason}`, { filePath });
}

/** Reads a regular file of up to 32 MiB, in UTF-8 or in UTF-16 with a byte-order mark. Throws for anything else. */
export function readText(filePath: string): FileText {
  try {
    // Opening a named pipe would wait for a writer.
    const stats = statSync(filePath);
    if (!stats.isFile()) throw overLimit(filePath, 'it is not a regular file.\nPut a file in its place.');
    if (stats.size > MAX_BYTES)
      throw overLimit(filePath, 'it is over the limit of 32 MiB.\nMove its data to another file.');

    // Node reads UTF-8 much faster than bytes, and every other encoding leaves one of these characters.
    const text = readFileSync(filePath, 'utf8');
    const isPlain = !text.includes('\uFFFD') && !text.includes('\0') && !text.startsWith('\uFEFF');
    return isPlain ? { text, encoding: 'utf-8', byteOrderMark: false } : decode(readFileSync(filePath), filePath);
  } catch (cause) {
    throw readFailure(cause, filePath);
  }
}
