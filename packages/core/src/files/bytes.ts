import { readFileSync, statSync } from 'node:fs';
import { attempt } from '@proloader/common/attempt';
import { MAX_FILE_BYTES } from '@proloader/common/limits';
import { fileErrors } from './on-demand.ts';

export const isPipe = (path: string): boolean =>
  attempt(() => statSync(path, { throwIfNoEntry: false }))?.isFIFO() === true;

/** As `readText`, but undecoded. With `mayWait` it also reads a named pipe, which waits for a writer. */
export function readBytes(filePath: string, { mayWait }: { mayWait: boolean }): Buffer {
  try {
    const stats = statSync(filePath);
    const isReadable = stats.isFile() || (mayWait && stats.isFIFO());
    const bytes = isReadable && stats.size <= MAX_FILE_BYTES ? readFileSync(filePath) : undefined;
    if (!bytes || bytes.length > MAX_FILE_BYTES) throw fileErrors().overLimit(filePath, isReadable);
    return bytes;
  } catch (cause) {
    throw fileErrors().readFailure(cause, filePath);
  }
}
