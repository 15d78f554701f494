import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { fault, ProloadError } from '../error.ts';
import { type Place, parseError, placeAt } from './parse-error.ts';

export interface FileText {
  /** Without the byte-order mark. */
  text: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  byteOrderMark: boolean;
}

const MAX_BYTES = 32 * 2 ** 20;

const READ_FAULTS: Record<string, string> = {
  EACCES: 'permission is denied.\nMake it readable for this user.',
  ENOENT: 'it does not exist, or is a link to a missing file.\nCheck the path and the link.',
  ELOOP: 'it is a link that leads back to itself.\nRepair the link.',
};

export function readBytes(filePath: string): Buffer {
  const overLimit = (reason: string): ProloadError =>
    fault('LIMIT', `Cannot read ${filePath}: ${reason}`, { filePath });
  try {
    // Opening a named pipe would wait for a writer.
    const stats = statSync(filePath);
    if (!stats.isFile()) throw overLimit('it is not a regular file.\nPut a file in its place.');
    if (stats.size > MAX_BYTES) throw overLimit('it is over the limit of 32 MiB.\nMove its data to another file.');
    return readFileSync(filePath);
  } catch (cause) {
    if (cause instanceof ProloadError) throw cause;
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw fault('INVALID', `Cannot read ${filePath}: ${READ_FAULTS[code] ?? message}`, { filePath, cause });
  }
}

function firstInvalidPlace(bytes: Buffer): Place {
  const rewritten = Buffer.from(bytes.toString());
  const valid = bytes.subarray(
    0,
    bytes.findIndex((byte, index) => byte !== rewritten[index]),
  );
  const text = valid.toString().replace(/\uFFFD$/, '');
  return placeAt(text, text.length);
}

export function decode(bytes: Buffer, filePath: string): FileText {
  const refuse = (reason: string, place: Place = { line: 1, column: 1 }): ProloadError =>
    parseError({ filePath, ...place, reason: `${reason}.\nSave it as UTF-8.` });
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') throw refuse('it is encoded as UTF-32');

  if (start.startsWith('fffe') || start.startsWith('feff')) {
    const encoding = start.startsWith('fffe') ? 'utf-16le' : 'utf-16be';
    if (bytes.length % 2 === 1) throw refuse('it is marked as UTF-16, but has an odd number of bytes');
    const text = (encoding === 'utf-16le' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le', 2);
    const broken = text.search(/\p{Surrogate}/u);
    if (broken >= 0) throw refuse('it is not valid UTF-16', placeAt(text, broken));
    return { text, encoding, byteOrderMark: true };
  }

  if (bytes.subarray(0, 16).includes(0)) throw refuse('it is binary, or UTF-16 without a byte-order mark');
  if (!isUtf8(bytes)) {
    throw refuse(
      'it is not valid UTF-8, and may be in a legacy code page such as Windows-1252',
      firstInvalidPlace(bytes),
    );
  }
  const byteOrderMark = start.startsWith('efbbbf');
  return { text: bytes.toString('utf8', byteOrderMark ? 3 : 0), encoding: 'utf-8', byteOrderMark };
}

/** Reads a regular file of up to 32 MiB, in UTF-8 or in UTF-16 with a byte-order mark. Throws for anything else. */
export function readText(filePath: string): FileText {
  return decode(readBytes(filePath), filePath);
}
