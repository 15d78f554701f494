import { isModuleNamespaceObject } from 'node:util/types';
import { type Plugin, ProloadError, runFile, runFileSync } from '@proloader/core';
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

/** The caller's text is what runs, so a loader that wraps ours can change it first. */
function typeScriptPlugin(content: string): Plugin {
  const plugin = require('@proloader/plugin-typescript') as Plugin;
  return { ...plugin, evaluate: (text, filePath, host) => plugin.evaluate?.(content ?? text, filePath, host) };
}

function defaultOfTypeScript(exports: Config): LoaderResult {
  return exports?.[Symbol.toStringTag] === 'Module' || exports?.__esModule ? exports.default : exports;
}

export async function loadJs(filepath: string, _content: string): Promise<LoaderResult> {
  try {
    const { exports = {} } = await runFile(filepath);
    return isModuleNamespaceObject(exports) ? (exports as Config).default : exports;
  } catch (error) {
    throw asNodeError(error);
  }
}

/** Gives what `require` would, so an ES module comes whole, with its default export under `default`. */
export function loadJsSync(filepath: string, _content: string): LoaderResult {
  try {
    const { exports = {} } = runFileSync(filepath);
    if (!isModuleNamespaceObject(exports)) return exports;
    const namespace: Config = exports;
    if ('module.exports' in namespace) return namespace['module.exports'];
    return 'default' in namespace ? { __esModule: true, ...namespace } : namespace;
  } catch (error) {
    throw asNodeError(error);
  }
}

export async function loadTs(filepath: string, content: string): Promise<LoaderResult> {
  try {
    return defaultOfTypeScript((await runFile(filepath, { plugin: typeScriptPlugin(content) })).exports);
  } catch (error) {
    throw asNodeError(error);
  }
}

export function loadTsSync(filepath: string, content: string): LoaderResult {
  try {
    return defaultOfTypeScript(runFileSync(filepath, { plugin: typeScriptPlugin(content) }).exports);
  } catch (error) {
    throw withHeading(asNodeError(error), 'TypeScript', filepath);
  }
}
