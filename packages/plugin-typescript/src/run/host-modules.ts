import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { types } from 'node:util';
import type { EvaluateHost } from '@proloader/core';
import { failure } from '../failure.ts';
import { createRequire } from '../native-require.ts';
import { type Task, wait } from './task.ts';

export interface Loaded {
  exports: unknown;
  isEsModule: boolean;
}

export function requireFromHost(id: string, fromFile: string): unknown {
  try {
    return createRequire(fromFile)(id);
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== 'ERR_REQUIRE_ASYNC_MODULE') throw error;
    throw needsAsync(fromFile, `it imports ${id}, which uses top-level await`);
  }
}

export function needsAsync(filePath: string, reason: string): Error {
  return failure(
    'ASYNC',
    filePath,
    `${reason}.\nRemove the await, or load it with load or import instead of loadSync or require.`,
  );
}

/** The instance that the host has, or would get, of a package or built-in. */
export function* importFromHost(id: string, fromFile: string, sync: boolean, host: EvaluateHost): Task<Loaded> {
  if (sync || /^node:|\.(json|node|cjs)$/.test(id)) {
    const exports = requireFromHost(id, fromFile);
    return { exports, isEsModule: types.isModuleNamespaceObject(exports) };
  }
  const namespace = yield* wait(host.importModule(isAbsolute(id) ? pathToFileURL(id).href : id));
  // Node finds only some of the names that CommonJS exports, so its own exports serve better.
  const required = createRequire(fromFile).cache[id];
  const isCommonJs = required !== undefined && required.exports === namespace.default;
  return { exports: isCommonJs ? namespace.default : namespace, isEsModule: !isCommonJs };
}
