import { isModuleNamespaceObject } from 'node:util/types';
import { type Plugin, ProloadError, type RunOptions, runFile, runFileSync } from '@proloader/core';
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

/** Node reads a JavaScript file itself, so callers may pass an empty string for its text. */
const asJavaScript = (content: string): RunOptions => ({ text: content || undefined });

/** cosmiconfig transpiles a config to an ES module in the async API, and to CommonJS in the sync one. */
function asTypeScript(text: string, format: 'module' | 'commonjs'): RunOptions {
  const plugin = require('@proloader/plugin-typescript') as typeof typescriptPlugin;
  const evaluate: Plugin['evaluate'] = (source, filePath, host) => plugin.evaluate?.(source, filePath, host, format);
  return { text, plugin: { ...plugin, evaluate } };
}

function defaultOfTypeScript(exports: Config): LoaderResult {
  return exports?.[Symbol.toStringTag] === 'Module' || exports?.__esModule ? exports.default : exports;
}

export async function loadJs(filepath: string, content: string): Promise<LoaderResult> {
  const { exports } = await runFile(filepath, asJavaScript(content)).catch(rethrow);
  return isModuleNamespaceObject(exports) ? (exports as Config).default : exports;
}

/** Gives what `require` would, so an ES module comes whole, with its default export under `default`. */
export function loadJsSync(filepath: string, content: string): LoaderResult {
  try {
    const { exports } = runFileSync(filepath, asJavaScript(content));
    if (!isModuleNamespaceObject(exports)) return exports;
    const namespace: Config = exports;
    if ('module.exports' in namespace) return namespace['module.exports'];
    return 'default' in namespace ? { __esModule: true, ...namespace } : namespace;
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
