import { Module } from 'node:module';

/** Jest hands out a subclass whose `require` cannot load an ES module. */
export function createRequire(filePath: string): NodeJS.Require {
  return (Object.getPrototypeOf(Module).createRequire ?? Module.createRequire)(filePath);
}
