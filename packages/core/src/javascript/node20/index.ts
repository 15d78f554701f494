// What only Node before 22.15 needs. When that goes, delete this directory, run/node20.ts and the calls of `node20()`.
export { ignoreDuplicateRejection } from './duplicate-rejection.ts';
export { registerInHooksThread } from './hooks-thread.ts';
export { linkingAhead, requireWithoutHook } from './node20-require.ts';
