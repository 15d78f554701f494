import { fault } from '../errors/error.ts';

// Node empties its event loop while a promise that nothing can settle is pending, and would then exit in silence.
const waiting = new Set<() => void>();

function failNewest(): void {
  // Only the innermost wait is at fault. The extra turn lets Node ask again for any others.
  const newest = [...waiting].at(-1);
  setImmediate(() => newest?.());
}

/** Settles as `promise` does, or rejects when the process has nothing left to do but wait for it. */
export function unlessStalled<T>(promise: PromiseLike<T>, filePath: string): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    function stopWaiting(): void {
      waiting.delete(fail);
      if (waiting.size === 0) process.off('beforeExit', failNewest);
    }
    function fail(): void {
      stopWaiting();
      const message = `Cannot load ${filePath}: it never finished, because it waits for something that cannot happen.\nCheck what it awaits, and that it does not import the module that is waiting for it.`;
      reject(fault('INVALID', message, { filePath }));
    }
    if (waiting.size === 0) process.on('beforeExit', failNewest);
    waiting.add(fail);
    Promise.resolve(promise).finally(stopWaiting).then(resolve, reject);
  });
}
