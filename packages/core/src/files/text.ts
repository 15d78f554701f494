import { readFileSync, statSync } from 'node:fs';
import type { FileText } from './decode.ts';

const MAX_BYTES = 32 * 2 ** 20;

const unusual = () => require('./unusual-file.ts') as typeof import('./unusual-file.ts');

/** Reads a regular file of up to 32 MiB, in UTF-8 or in UTF-16 with a byte-order mark. Throws for anything else. */
export function readText(filePath: string): FileText {
  try {
    // Opening a named pipe would wait for a writer.
    const stats = statSync(filePath);
    if (!stats.isFile() || stats.size > MAX_BYTES) throw unusual().overLimit(filePath, stats.isFile());

    // Node reads UTF-8 much faster than bytes, and every other encoding leaves one of these characters.
    const text = readFileSync(filePath, 'utf8');
    const isPlain = !text.includes('\uFFFD') && !text.includes('\0') && !text.startsWith('\uFEFF');
    return isPlain ? { text, encoding: 'utf-8', byteOrderMark: false } : unusual().readEncoded(filePath);
  } catch (cause) {
    throw unusual().readFailure(cause, filePath);
  }
}
