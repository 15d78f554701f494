// Where an ES module imports CommonJS that throws, Node 20 also rejects a promise that nobody can handle.
import { setImmediate } from 'node:timers/promises';

const expected: unknown[] = [];
const unrelated: unknown[] = [];

function onRejection(reason: unknown): void {
  // With no other listener, it must still end the process.
  if (!expected.includes(reason) && process.listenerCount('unhandledRejection') === 1) unrelated.push(reason);
}

/**
 * Keeps that second rejection from ending the process. Throw the error only after this is done, or a caller that
 * fails to handle it would go unreported too.
 */
export async function ignoreDuplicateRejection(error: unknown): Promise<void> {
  if (expected.push(error) === 1) process.on('unhandledRejection', onRejection);
  await setImmediate();
  expected.shift();
  if (expected.length > 0) return;
  process.off('unhandledRejection', onRejection);
  for (const reason of unrelated.splice(0)) Promise.reject(reason);
}
