import assert from 'node:assert/strict';

/** Asserts that `action` throws or rejects with `ERR_PROLOAD_${code}` and a matching message. Returns the error. */
export async function assertFails(action, code, ...patterns) {
  let error;
  try {
    await action();
  } catch (thrown) {
    error = thrown;
  }
  assert.ok(error, `Expected ERR_PROLOAD_${code}, but nothing was thrown.`);
  assert.equal(error.code, `ERR_PROLOAD_${code}`, error.stack);
  assert.equal(error.name, 'ProloadError');
  for (const pattern of patterns) assert.match(error.message, pattern);
  return error;
}
