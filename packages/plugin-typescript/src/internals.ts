// This package's uses of what Node and oxc do not document. Each names the test that fails if it moves.
import { Module } from 'node:module';
import type { Place } from './failure.ts';

/** Jest hands out a subclass of `Module` whose `require` cannot load an ES module. Tested by the checks of hosts. */
export function createRequire(filePath: string): NodeJS.Require {
  return (Object.getPrototypeOf(Module).createRequire ?? Module.createRequire)(filePath);
}

/** The URL of the running file, in a bundle of ES modules, which has no `__filename`. Tested by the bundle checks. */
export function ownUrlInStack(): string | undefined {
  return /file:\/\/.*(?=:\d+:\d+)/.exec(String(new Error().stack).split('\n')[1] ?? '')?.[0];
}

/**
 * oxc-transform is an ES module, which `require` refuses under `--no-experimental-require-module` and some hooks.
 * It only exports its native binding again, so that serves there. Tested in limits.test.js.
 */
export function requireOxcBinding(fromFile: string): unknown {
  const abi = ({ linux: '-gnu', win32: '-msvc' } as Record<string, string>)[process.platform] ?? '';
  const besideOxc = createRequire(createRequire(fromFile).resolve('oxc-transform'));
  return besideOxc(`@oxc-transform/binding-${process.platform}-${process.arch}${abi}`);
}

/** Node heads the stack of a compile error with the file and line, the source line, and a caret. Tested in errors.test.js. */
export function placeOfCompileError({ stack = '' }: Error): Place {
  const [, line, indent] = /^.+:(\d+)\n.*\n(?:([ \t]*)\^)?/.exec(stack) ?? [];
  return { line: Number(line) || undefined, column: indent === undefined ? undefined : indent.length + 1 };
}
