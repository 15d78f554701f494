// Several programs append to one .env file, each in its own encoding, so a file is never refused as a whole.
import { isUtf8 } from 'node:buffer';

export interface Decoded {
  /** Without the byte-order mark. */
  text: string;
  /** The offset of the first character in a part of the text that stands for unreadable bytes, or -1. */
  findInvalid(part: string): number;
  /** A line as it reads in the encoding that it was more likely written in. */
  recover(line: string): string;
}

export function decode(content: Uint8Array): Decoded {
  const bytes = Buffer.from(content);
  const mark = bytes.toString('hex', 0, 2);
  const withoutNulls = (line: string): string => line.replaceAll('\0', '');
  if (mark !== 'fffe' && mark !== 'feff') {
    const invalid = isUtf8(bytes) ? /\0/ : /[\0\uFFFD]/;
    const text = bytes.toString().replace(/^\uFEFF/, '');
    return { text, findInvalid: (part) => part.search(invalid), recover: withoutNulls };
  }
  const inOrder = (pairs: Buffer): Buffer => (mark === 'feff' ? pairs.swap16() : pairs);
  const pairs = Buffer.concat([bytes], bytes.length + (bytes.length % 2));
  return {
    text: inOrder(pairs).toString('utf16le', 2),
    findInvalid: (part) => part.search(/[\0\p{Surrogate}]/u),
    recover: (line) => withoutNulls(inOrder(Buffer.from(line, 'utf16le')).toString('latin1')),
  };
}
