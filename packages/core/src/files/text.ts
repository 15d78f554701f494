import { readFileSync, statSync } from 'node:fs';
import { MAX_FILE_BYTES } from '@proloader/common/limits';
import type { FileText } from './decode.ts';
import { fileErrors } from './on-demand.ts';

/** Reads a regular file of up to 32 MiB, in UTF-8 or in UTF-16 with a byte-order mark. Throws for anything else. */
export function readText(filePath: string): FileText {
  try {
    // Opening a named pipe would wait for a writer.
    const stats = statSync(filePath);
    if (!stats.isFile() || stats.size > MAX_FILE_BYTES) throw fileErrors().overLimit(filePath, stats.isFile());

    // Node reads UTF-8 much faster than bytes, and every other encoding leaves one of these characters.
    const text = readFileSync(filePath, 'utf8');
    const isPlain = !text.includes('\uFFFD') && !text.includes('\0') && !text.startsWith('\uFEFF');
    if (isPlain) return { text, encoding: 'utf-8', byteOrderMark: false };
    return fileErrors().decode(readFileSync(filePath), filePath);
  } catch (cause) {
    throw fileErrors().readFailure(cause, filePath);
  }
}
