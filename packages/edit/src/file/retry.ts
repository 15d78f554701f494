// Tells the failures of a write that waiting can cure from those that it cannot.
import { existsSync } from 'node:fs';
import { Refusal } from '../refusal.ts';
import { isMountPoint } from './mounted.ts';
import { realTarget } from './write.ts';

/** Long enough for a virus scanner, an indexer or another program's save. */
const IN_USE_PATIENCE_MS = 5000;
/** A mounted file is written in place, so a reader may catch another writer halfway. */
const MOUNTED_REREADS = 3;

/** The error of the system call behind a failure, if there is one. */
function systemErrorOf(error: unknown): NodeJS.ErrnoException | undefined {
  const cause = error instanceof Refusal ? error.details.cause : (error as Error | undefined)?.cause;
  return [error, cause].find((one): one is NodeJS.ErrnoException => Boolean((one as NodeJS.ErrnoException)?.syscall));
}

const isMounted = (filePath: string | undefined): boolean =>
  filePath !== undefined && existsSync(filePath) && isMountPoint(realTarget(filePath));

/** Windows cannot rename over a file that any process has open, nor open one that is locked. */
const isInUse = ({ code, syscall }: NodeJS.ErrnoException): boolean =>
  code === 'EBUSY' || (process.platform === 'win32' && syscall === 'rename' && (code === 'EPERM' || code === 'EACCES'));

/** Windows also denies a look at a file that is just being replaced or removed. A lasting denial looks the same. */
const mayBeInTransit = ({ code }: NodeJS.ErrnoException): boolean => process.platform === 'win32' && code === 'EPERM';

/** The function returns if another attempt may succeed. Otherwise it throws the error, or one that explains it better. */
export function createTolerance(): (error: unknown, filePath: string | undefined) => void {
  let blockedSince: number | undefined;
  let rereads = 0;
  return (error, filePath) => {
    const cause = systemErrorOf(error);
    if (!cause) {
      const culprit = (error as { filePath?: string } | undefined)?.filePath ?? filePath;
      if (rereads++ < MOUNTED_REREADS && isMounted(culprit)) return;
      throw error;
    }
    blockedSince ??= Date.now();
    if ((isInUse(cause) || mayBeInTransit(cause)) && Date.now() - blockedSince < IN_USE_PATIENCE_MS) return;
    if (!isInUse(cause)) throw error;
    const advice = 'Nothing was changed. Close the program that has it open, then try again.';
    throw new Refusal('the file is in use by another program', { advice, cause });
  };
}
