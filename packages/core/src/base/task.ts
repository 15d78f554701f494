import { isPromise } from '@proloader/common/values';
import type { Caller, UnderWay } from '../types/load.ts';
import { fault } from './errors.ts';

interface Wait {
  promise: PromiseLike<unknown>;
  /** What gave the promise, to start a sentence with. */
  origin: string;
  filePath: string | undefined;
}

/** Work that yields each promise it meets, so that one body serves the sync and the async API. */
export type Task<T> = Generator<Wait, T, unknown>;

/** The `await` of a task. */
export function* settle<T>(value: T, origin: string, filePath?: string): Task<Awaited<T>> {
  return (isPromise(value) ? yield { promise: value, origin, filePath } : value) as Awaited<T>;
}

// Node empties its event loop while a promise that nothing can settle is pending, and would then exit in silence.
const stalls = new Set<() => void>();

function failNewest(): void {
  // Only the innermost wait is at fault. The extra turn lets Node ask again for any others.
  const newest = [...stalls].at(-1);
  setImmediate(() => newest?.());
}

/** Settles as `promise` does, or rejects when the process has nothing left to do but wait for it. */
function unlessStalled<T>(promise: PromiseLike<T>, filePath: string): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    function stopWaiting(): void {
      stalls.delete(fail);
      if (stalls.size === 0) process.off('beforeExit', failNewest);
    }
    function fail(): void {
      stopWaiting();
      const message = `Cannot load ${filePath}: it never finished, because it waits for something that cannot happen.\nCheck what it awaits, and that it does not import the module that is waiting for it.`;
      reject(fault('INVALID', message, { filePath }));
    }
    if (stalls.size === 0) process.on('beforeExit', failNewest);
    stalls.add(fail);
    Promise.resolve(promise).finally(stopWaiting).then(resolve, reject);
  });
}

export async function runAsync<T>(task: Task<T>): Promise<T> {
  let step = task.next();
  while (!step.done) {
    const { promise, filePath } = step.value;
    step = await (filePath ? unlessStalled(promise, filePath) : Promise.resolve(promise)).then(
      (value) => task.next(value),
      (error) => task.throw(error),
    );
  }
  return step.value;
}

export function runSync<T>(task: Task<T>): T {
  let step = task.next();
  while (!step.done) {
    const { promise, origin, filePath } = step.value;
    // Nobody will await it, and its rejection must not end the process.
    promise.then(undefined, () => {});
    const subject = filePath ? `Cannot load ${filePath} synchronously` : 'Cannot load the config synchronously';
    const message = `${subject}: ${origin} gave a promise.\nRemove what is asynchronous, or have the tool call load instead of loadSync.`;
    step = task.throw(fault('ASYNC', message, { filePath }));
  }
  return step.value;
}

/** Lets async callers with the same key share one task while it runs. A sync caller cannot wait, and starts its own. */
export function* share<T>(underWay: UnderWay, key: unknown, sync: boolean, start: () => Task<T>): Task<T> {
  if (sync) return yield* start();
  const joined = underWay.get(key);
  if (joined) return yield* settle(new Promise<T>((resolve, reject) => joined.push({ resolve, reject })), 'a call');
  const callers: Caller[] = [];
  underWay.set(key, callers);
  try {
    const result = yield* start();
    for (const { resolve } of callers) resolve(result);
    return result;
  } catch (error) {
    for (const { reject } of callers) reject(error);
    throw error;
  } finally {
    underWay.delete(key);
  }
}
