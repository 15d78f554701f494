import { resolve } from 'node:path';
import { isModuleNamespace } from '@proloader/common/values';
import { ProloadError, type RunOptions, runFile, runFileSync } from '@proloader/core';
import type typescriptPlugin from '@proloader/plugin-typescript';
import type { Config, LoaderResult } from '../types.ts';
import { withHeading } from './failure.ts';

/** Core's message has the place, but callers know code that does not compile as a SyntaxError. */
function asNodeError(error: unknown): unknown {
  if (!(error instanceof ProloadError)) return error;
  const { code, cause, line, column } = error;
  if (code === 'ERR_PROLOAD_PARSE') return Object.assign(new SyntaxError(error.message, { cause }), { line, column });
  // Node's own code, such as ENOENT, is the one that callers test.
  return cause instanceof Object && 'code' in cause && cause.code !== code ? cause : error;
}

function rethrow(error: unknown): never {
  throw asNodeError(error);
}

const metPaths = new Set<string>();

/** As under cosmiconfig, Node loads an ES module, so that it shares its imports with the tool. A reload runs anew. */
function asJavaScript(filepath: string): RunOptions {
  const native = !metPaths.has(resolve(filepath));
  metPaths.add(resolve(filepath));
  return { native };
}

/** cosmiconfig transpiles a config to an ES module in the async API, and to CommonJS in the sync one. */
function asTypeScript(text: string, format: 'module' | 'commonjs'): RunOptions {
  const plugin = require('@proloader/plugin-typescript') as typeof typescriptPlugin;
  return { text, plugin: { ...plugin, compiler: (host) => plugin.compiler(host, format) } };
}

function defaultOfTypeScript(exports: Config): LoaderResult {
  return isModuleNamespace(exports) || exports?.__esModule ? exports.default : exports;
}

export async function loadJs(filepath: string): Promise<LoaderResult> {
  const { exports } = await runFile(filepath, asJavaScript(filepath)).catch(rethrow);
  return isModuleNamespace(exports) ? exports.default : exports;
}

/** Gives what `require` would, so an ES module comes whole, with its default export under `default`. */
export function loadJsSync(filepath: string): LoaderResult {
  try {
    const { exports } = runFileSync(filepath, asJavaScript(filepath));
    if (!isModuleNamespace(exports)) return exports;
    if ('module.exports' in exports) return exports['module.exports'];
    return 'default' in exports ? { __esModule: true, ...exports } : exports;
  } catch (error) {
    rethrow(error);
  }
}

export async function loadTs(filepath: string, content: string): Promise<LoaderResult> {
  const { exports } = await runFile(filepath, asTypeScript(content, 'module')).catch(rethrow);
  return defaultOfTypeScript(exports);
}

export function loadTsSync(filepath: string, content: string): LoaderResult {
  try {
    return defaultOfTypeScript(runFileSync(filepath, asTypeScript(content, 'commonjs')).exports);
  } catch (error) {
    throw withHeading(asNodeError(error), 'TypeScript', filepath);
  }
}
