// A writer announces itself with a file in the config's directory, and may go on if it then sees no other.
// That same file receives the new text and is renamed over the config. So a writer whose lock was taken for
// stale and removed cannot finish, and a wrong guess about who is alive costs a retry but never an edit.
import { closeSync, openSync, readdirSync, rmSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { attempt, lazily } from '@proloader/common/calls';

export interface Lock {
  path: string;
  descriptor: number;
  /** Closes the descriptor. The lock itself stays. */
  close(): void;
}

const LOCK_NAME = /^\.proloader-(\w*)-(\d+)-\w+\.tmp$/;
/** For an owner that cannot be asked, is suspended, or whose process id has been reused. */
const STALE_AFTER_MS = 5000;

const thisHost = (): string => hostname().replace(/\W/g, '_').slice(0, 64);

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes the locks that killed writers left, and tells whether a live one remains. */
function hasRival(directory: string, ownName: string): boolean {
  const rivals = readdirSync(directory).filter((name) => {
    const [, host, processId] = LOCK_NAME.exec(name) ?? [];
    if (processId === undefined || name === ownName) return false;
    const path = join(directory, name);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return false;
    const isDead = host === thisHost() && !isRunning(Number(processId));
    if (!isDead && Math.abs(Date.now() - stats.mtimeMs) < STALE_AFTER_MS) return true;
    discard(path);
    return false;
  });
  return rivals.length > 0;
}

/** In a sticky directory only its owner can remove a lock. It is passed over as stale all the same. */
const discard = (path: string): void => attempt(() => rmSync(path, { force: true }));

/** Runs `action` as the only writer in `directory`. Returns `undefined`, without running it, if there is another. */
export function withLock<Result>(directory: string, mode: number, action: (lock: Lock) => Result): Result | undefined {
  const name = `.proloader-${thisHost()}-${process.pid}-${Math.floor(Math.random() * 2 ** 48).toString(36)}.tmp`;
  if (hasRival(directory, name)) return undefined;
  const path = join(directory, name);
  const descriptor = openSync(path, 'wx', mode);
  const close = lazily(() => closeSync(descriptor));
  try {
    return hasRival(directory, name) ? undefined : action({ path, descriptor, close });
  } finally {
    discard(path);
    close();
  }
}
