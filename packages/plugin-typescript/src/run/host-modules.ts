import { extname, isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isModuleNamespaceObject } from 'node:util/types';
import type { EvaluateHost } from '@proloader/core';
import { failure, needsAsync } from '../failure.ts';
import { createRequire } from '../internals.ts';
import type { Loaded } from '../link/modules.ts';
import { type Task, wait } from '../task.ts';

export const codeOf = (error: unknown): unknown => Object(error).code;

export const asLoaded = (exports: unknown): Loaded => ({ exports, isEsModule: isModuleNamespaceObject(exports) });

export function requireFromHost(id: string, fromFile: string): unknown {
  try {
    return createRequire(fromFile)(id);
  } catch (error) {
    if (codeOf(error) !== 'ERR_REQUIRE_ASYNC_MODULE') throw error;
    throw needsAsync(fromFile, `it imports ${id}, which uses top-level await`);
  }
}

function notCode(id: string, fromFile: string): Error {
  const reason = `it imports ${id}, which is not JavaScript, TypeScript or JSON.`;
  const fix = 'Read that file with node:fs, or name it in "extends" if it is a config.';
  return failure('INVALID', fromFile, reason, { fix });
}

/** `require` would run a file of any other kind as JavaScript. */
function canRequire(id: string, fromFile: string): boolean {
  const extension = isAbsolute(id) ? extname(id) : '';
  return /^(\.[cm]?js|\.json|\.node|)$/.test(extension) || extension in createRequire(fromFile).extensions;
}

/** The instance that the host has, or would get, of a package or built-in. */
export function* importFromHost(id: string, fromFile: string, sync: boolean, host: EvaluateHost): Task<Loaded> {
  if (sync || /\.(json|node|cjs)$/.test(id)) {
    if (!canRequire(id, fromFile)) throw notCode(id, fromFile);
    return asLoaded(requireFromHost(id, fromFile));
  }
  let namespace: Record<string, unknown>;
  try {
    namespace = yield* wait(host.importModule(isAbsolute(id) ? pathToFileURL(id).href : id));
  } catch (error) {
    const isRefused = codeOf(error) === 'ERR_UNKNOWN_FILE_EXTENSION' && !canRequire(id, fromFile);
    throw isRefused ? notCode(id, fromFile) : error;
  }
  // Node finds only some of the names that CommonJS exports, so its own exports serve better.
  const required = createRequire(fromFile).cache[id];
  const isCommonJs = required !== undefined && required.exports === namespace.default;
  return { exports: isCommonJs ? namespace.default : namespace, isEsModule: !isCommonJs };
}
