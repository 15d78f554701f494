import { settle, type Task } from './task.ts';

/** Remembers what tasks return. Concurrent callers share one run, and a failure is not kept. */
export class Memo<T> {
  readonly #results = new Map<unknown, T>();
  readonly #running = new Map<unknown, Promise<T>>();

  *run(key: unknown, sync: boolean, start: () => Task<T>): Task<T> {
    if (this.#results.has(key)) return this.#results.get(key) as T;
    // A sync caller cannot wait for a run that is under way.
    if (sync) return this.#keep(key, yield* start());
    const running = this.#running.get(key);
    if (running) return yield* settle(running, 'another call');

    let finish!: (result: T) => void;
    let fail!: (error: unknown) => void;
    const shared = new Promise<T>((resolve, reject) => {
      finish = resolve;
      fail = reject;
    });
    shared.catch(() => {});
    this.#running.set(key, shared);
    try {
      const result = this.#keep(key, yield* start());
      finish(result);
      return result;
    } catch (error) {
      fail(error);
      throw error;
    } finally {
      this.#running.delete(key);
    }
  }

  forget(key: unknown): void {
    this.#results.delete(key);
  }

  #keep(key: unknown, result: T): T {
    if (!this.#results.has(key)) this.#results.set(key, result);
    return this.#results.get(key) as T;
  }
}
