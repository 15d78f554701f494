import { isUtf8 } from 'node:buffer';
import { positionAt } from '@proloader/common/positions';
import type { ProloadError } from '../errors/error.ts';
import { type Place, parseError } from '../errors/parse-error.ts';

export interface FileText {
  /** Without the byte-order mark. */
  text: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  byteOrderMark: boolean;
}

function firstInvalidPlace(bytes: Buffer): Place {
  const rewritten = Buffer.from(bytes.toString());
  const valid = bytes.subarray(
    0,
    bytes.findIndex((byte, index) => byte !== rewritten[index]),
  );
  const text = valid.toString().replace(/\uFFFD$/, '');
  return positionAt(text, text.length);
}

export function decode(bytes: Buffer, filePath: string): FileText {
  const refuse = (reason: string, place: Place = { line: 1, column: 1 }): ProloadError =>
    parseError({ filePath, ...place, reason: `${reason}.`, fix: 'Save it as UTF-8.' });
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') throw refuse('it is encoded as UTF-32');

  if (start.startsWith('fffe') || start.startsWith('feff')) {
    const encoding = start.startsWith('fffe') ? 'utf-16le' : 'utf-16be';
    if (bytes.length % 2 === 1) throw refuse('it is marked as UTF-16, but has an odd number of bytes');
    const text = (encoding === 'utf-16le' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le', 2);
    const broken = text.search(/\p{Surrogate}/u);
    if (broken >= 0) throw refuse('it is not valid UTF-16', positionAt(text, broken));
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
