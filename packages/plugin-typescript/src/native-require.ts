import { Module } from 'node:module';

/** Jest hands out a subclass whose `require` cannot load an ES module. */
export function createRequire(filePath: string): NodeJS.Require {
  return (Object.getPrototypeOf(Module).createRequire ?? Module.createRequire)(filePath);
}

/**
 * Loads a dependency that no bundle can hold, such as a native one, from beside the running file.
 * A bundle of ES modules has no `__filename`.
 */
export function requireUnbundled<T>(name: string): T {
  return createRequire(typeof __filename === 'string' ? __filename : (process.argv[1] ?? process.execPath))(name);
}
