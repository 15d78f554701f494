/** Work that yields each promise it meets. Under a sync load it meets none. */
export type Task<T> = Generator<Promise<unknown>, T, unknown>;

export function* wait<T>(promise: Promise<T>): Task<T> {
  return (yield promise) as T;
}

/** Gives a promise only if the task had to wait. */
export function drive<T>(task: Task<T>, step: IteratorResult<Promise<unknown>, T> = task.next()): T | Promise<T> {
  if (step.done) return step.value;
  return step.value.then(
    (value) => drive(task, task.next(value)),
    (error) => drive(task, task.throw(error)),
  );
}
