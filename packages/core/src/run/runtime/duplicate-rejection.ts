// Where an ES module that Node 20 loads imports CommonJS that throws, Node also rejects a promise that nobody can
// handle. A package with a missing dependency would so end a watcher.
const expected: unknown[] = [];
const unrelated: unknown[] = [];

function onRejection(reason: unknown): void {
  // With no other listener, it must still end the process.
  if (!expected.includes(reason) && process.listenerCount('unhandledRejection') === 1) unrelated.push(reason);
}

/** Throw the error only after this is done, or a caller that fails to handle it would go unreported too. */
export async function ignoreDuplicateRejection(error: unknown): Promise<void> {
  if (!process.version.startsWith('v20.')) return;
  if (expected.push(error) === 1) process.on('unhandledRejection', onRejection);
  await process.getBuiltinModule('node:timers/promises').setImmediate();
  expected.shift();
  if (expected.length > 0) return;
  process.off('unhandledRejection', onRejection);
  for (const reason of unrelated.splice(0)) Promise.reject(reason);
}
