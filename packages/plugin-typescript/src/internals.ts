// This package's uses of what Node, oxc and get-tsconfig do not document. Each names the test that fails if it moves.
import { Module } from 'node:module';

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

/**
 * A cache for get-tsconfig, whose keys name each call of `fs` before it is made. Only they tell which files it seeks
 * and reads, and let core decode those. Tested in tsconfig.test.js.
 */
export function spyingCache(seek: (path: string) => void, read: (path: string) => string): Map<string, string> {
  const cache = new Map<string, string>();
  cache.get = (key) => {
    const [, call, path = ''] = /^(existsSync|readFileSync):(.*?)(?::utf8)?$/.exec(key) ?? [];
    if (call) seek(path);
    return call === 'readFileSync' ? read(path) : Map.prototype.get.call(cache, key);
  };
  return cache;
}
