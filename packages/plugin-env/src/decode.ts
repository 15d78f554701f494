// Several programs append to one .env file, each in its own encoding, so a file is never refused as a whole.
import { TextDecoder } from 'node:util';
import { attempt } from '@proloader/common/calls';
import { encodingOf } from '@proloader/common/formats';

interface Decoded {
  /** Without the byte-order mark. */
  text: string;
  /** The offset of the first character in a part of the text that stands for unreadable bytes, or -1. */
  findInvalid(part: string): number;
  /** A line as it reads in the encoding that it was more likely written in. */
  recover(line: string): string;
}

export function decode(content: Uint8Array): Decoded {
  const encoding = encodingOf(content) ?? 'utf-8';
  const isWide = encoding !== 'utf-8';
  // An appended line of ASCII can leave UTF-16 with half a character.
  const bytes = Buffer.concat([content], content.length + (isWide ? content.length % 2 : 0));
  const valid = attempt(() => new TextDecoder(encoding, { fatal: true }).decode(bytes));
  function asSingleBytes(line: string): string {
    const pairs = Buffer.from(line, 'utf16le');
    return (encoding === 'utf-16be' ? pairs.swap16() : pairs).toString('latin1');
  }
  return {
    text: valid ?? new TextDecoder(encoding).decode(bytes),
    findInvalid: (part) => part.search(valid === undefined ? /[\0\uFFFD]/ : /\0/),
    recover: (line) => (isWide ? asSingleBytes(line) : line).replaceAll('\0', ''),
  };
}
