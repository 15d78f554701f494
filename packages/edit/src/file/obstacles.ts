// Tells the failures of a write that waiting can cure from those that it cannot.
import { readFileSync } from 'node:fs';
import { Refusal } from '../refusal.ts';
import { realTarget } from './write.ts';

/** Long enough for a virus scanner, an indexer or another program's save. */
const IN_USE_PATIENCE_MS = 5000;

/** The error of the system call behind a failure, if there is one. */
function systemErrorOf(error: unknown): NodeJS.ErrnoException | undefined {
  const cause = error instanceof Refusal ? error.details.cause : (error as Error | undefined)?.cause;
  return [error, cause].find((one): one is NodeJS.ErrnoException => Boolean((one as NodeJS.ErrnoException)?.syscall));
}

function isMountPoint(filePath: string): boolean {
  try {
    const escaped = realTarget(filePath).replace(
      /[ \t\n\\]/g,
      (c) => `\\${c.charCodeAt(0).toString(8).padStart(3, '0')}`,
    );
    const mounts = readFileSync('/proc/self/mountinfo', 'utf8').split('\n');
    return mounts.some((line) => line.split(' ')[4] === escaped);
  } catch {
    // Only Linux has this list.
    return false;
  }
}

/**
 * A mounted file could be overwritten in place, but a kill would then leave half of it, and a writer on the other
 * side of the mount would not see our claim. So it is refused.
 */
function explainMount(cause: NodeJS.ErrnoException, filePath: string): Refusal | undefined {
  if (isMountPoint(filePath)) {
    return new Refusal('the file is a mount point (a bind mount), so it cannot be replaced safely', {
      advice: 'Nothing was changed. Edit it where it is mounted from, or mount its whole directory, writable.',
      cause,
    });
  }
  if (cause.code !== 'EROFS') return undefined;
  return new Refusal('the file is read-only, as is the whole file system that holds it', {
    advice: 'Nothing was changed. Make it writable by mounting it so, or edit it where it is mounted from.',
    cause,
  });
}

/** Windows cannot rename over a file that any process has open, nor open one that is locked. */
const isInUse = ({ code, syscall }: NodeJS.ErrnoException): boolean =>
  code === 'EBUSY' || (process.platform === 'win32' && syscall === 'rename' && (code === 'EPERM' || code === 'EACCES'));

/** Windows also denies a look at a file that is just being replaced or removed. A lasting denial looks the same. */
const mayBeInTransit = ({ code }: NodeJS.ErrnoException): boolean => process.platform === 'win32' && code === 'EPERM';

/** Judges the failed attempts of one update. */
export class Obstacles {
  #blockedSince: number | undefined;

  /** Call this after an attempt that met no obstacle but another writer. */
  clear(): void {
    this.#blockedSince = undefined;
  }

  /** Returns if another attempt may succeed. Otherwise throws the error, or one that explains it better. */
  tolerate(error: unknown, filePath: string | undefined): void {
    const cause = systemErrorOf(error);
    if (!cause) throw error;
    const isOfWriting = cause === error || error instanceof Refusal;
    const mount = isOfWriting && filePath !== undefined && explainMount(cause, filePath);
    if (mount) throw mount;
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
