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

/** Judges the failed attempts of one update. */
export class RetryPolicy {
  #blockedSince: number | undefined;
  #rereads = 0;

  /** Call this after an attempt that only another writer held up. */
  clear(): void {
    this.#blockedSince = undefined;
    this.#rereads = 0;
  }

  /** Returns if another attempt may succeed. Otherwise throws the error, or one that explains it better. */
  tolerate(error: unknown, filePath: string | undefined): void {
    const cause = systemErrorOf(error);
    if (!cause) {
      const culprit = (error as { filePath?: string } | undefined)?.filePath ?? filePath;
      if (this.#rereads++ < MOUNTED_REREADS && isMounted(culprit)) return;
      throw error;
    }
    if (!isInUse(cause) && !mayBeInTransit(cause)) throw error;

    this.#blockedSince ??= Date.now();
    if (Date.now() - this.#blockedSince < IN_USE_PATIENCE_MS) return;
    if (!isInUse(cause)) throw error;
    throw new Refusal('the file is in use by another program', {
      advice: 'Nothing was changed. Close the program that has it open, then try again.',
      cause,
    });
  }
}
