import { isPromise } from '@proloader/common/values';
import { fault } from '../errors/error.ts';
import { unlessStalled } from './stall.ts';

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
