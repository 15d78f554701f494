import { createRequire } from 'node:module';

/**
 * Loads a dependency that no bundle can hold, such as a native one, from beside the running file.
 * A bundle of ES modules has no `__filename`.
 */
export function requireUnbundled<T>(name: string): T {
  return createRequire(typeof __filename === 'string' ? __filename : (process.argv[1] ?? process.execPath))(name);
}
