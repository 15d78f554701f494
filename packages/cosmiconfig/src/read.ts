import { readFileSync, statSync } from 'node:fs';
import { type ProloadError, readText } from '@proloader/core';

function isPipeOrDirectory(filepath: string): boolean {
  const stats = statSync(filepath);
  return stats.isFIFO() || stats.isDirectory();
}

/** Reads with core's encodings and size limit. */
export function readContent(filepath: string): string {
  try {
    return readText(filepath).text;
  } catch (error) {
    if ((error as ProloadError).code === 'ERR_PROLOAD_LIMIT' && !isPipeOrDirectory(filepath)) throw error;
    // A pipe, or a file with a Latin-1 comment, loads under cosmiconfig. Anything else fails here with Node's own
    // error, whose `code` callers test.
    return readFileSync(filepath, 'utf8');
  }
}
