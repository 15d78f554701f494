import { Module } from 'node:module';

/** Jest hands out a subclass whose `require` cannot load an ES module. */
export function createRequire(filePath: string): NodeJS.Require {
  return (Object.getPrototypeOf(Module).createRequire ?? Module.createRequire)(filePath);
}

/**
 * For dependencies that no bundle can hold, such as a native one. It looks beside the running file.
 * A bundle of ES modules has no `__filename`.
 */
export function ownRequire(): NodeJS.Require {
  return createRequire(typeof __filename === 'string' ? __filename : (process.argv[1] ?? process.execPath));
}
