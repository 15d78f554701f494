// Where an ES module imports CommonJS that throws, Node 20 also rejects a promise that nobody can handle.

const expected = new Set<unknown>();
const unrelated: unknown[] = [];

function hear(reason: unknown): void {
  // With no other listener, it must still end the process.
  if (!expected.has(reason) && process.listenerCount('unhandledRejection') === 1) unrelated.push(reason);
}

function stopListening(): void {
  process.off('unhandledRejection', hear);
  expected.clear();
  for (const reason of unrelated.splice(0)) Promise.reject(reason);
}

/** Keeps that second rejection of an error from ending the process. */
export function ignoreEcho(error: unknown): void {
  if (expected.size === 0) {
    process.on('unhandledRejection', hear);
    setImmediate(stopListening);
  }
  expected.add(error);
}
