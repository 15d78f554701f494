import type { Config } from './types.ts';

/** Work that serves both APIs. It yields each value that may be a promise, and is given the outcome back. */
export type Steps<T> = Generator<unknown, T, Config>;

export type Runner = <T>(steps: Steps<T>) => T | Promise<T>;

/** A promise is a value like any other here, as it is to `cosmiconfigSync`. */
export function runSync<T>(steps: Steps<T>): T {
  let step = steps.next();
  while (!step.done) step = steps.next(step.value);
  return step.value;
}

export async function runAsync<T>(steps: Steps<T>): Promise<T> {
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}
