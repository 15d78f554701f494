// The default loaders, and which loader a file gets.

import { extname, resolve } from 'node:path';
import { attempt } from '@proloader/common/calls';
import { isContainer, isModuleNamespace } from '@proloader/common/values';
import { ProloadError, type RunOptions, runFile, runFileSync } from '@proloader/core';
import type typescriptPlugin from '@proloader/plugin-typescript';
import type { Config, Loader, LoaderResult, LoaderSync, Loaders } from './types.ts';

/** Starts an error's message with the format and the file, in the form that cosmiconfig's callers show and match. */
function withHeading(error: unknown, format: string, filepath: string): unknown {
  if (isContainer(error) && 'message' in error) {
    Reflect.set(error, 'message', `${format} Error in ${filepath}:\n${error.message}`);
  }
  return error;
}

export function loadJson(filepath: string, content: string): LoaderResult {
  try {
    // parse-json throws the JSONError with a code frame that callers expect, but is slow to load.
    return attempt(() => JSON.parse(content)) ?? (require('parse-json') as typeof JSON.parse)(content);
  } catch (error) {
    throw withHeading(error, 'JSON', filepath);
  }
}

export function loadYaml(filepath: string, content: string): LoaderResult {
  // plugin-yaml is on js-yaml 5, which refuses some layouts that version 4 reads, and types some scalars differently.
  const yaml = require('js-yaml-4') as { load(text: string): unknown };
  try {
    return yaml.load(content);
  } catch (error) {
    throw withHeading(error, 'YAML', filepath);
  }
}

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

async function loadJs(filepath: string): Promise<LoaderResult> {
  const { exports } = await runFile(filepath, asJavaScript(filepath)).catch(rethrow);
  return isModuleNamespace(exports) ? exports.default : exports;
}

/** Gives what `require` would, so an ES module comes whole, with its default export under `default`. */
function loadJsSync(filepath: string): LoaderResult {
  try {
    const { exports } = runFileSync(filepath, asJavaScript(filepath));
    if (!isModuleNamespace(exports)) return exports;
    if ('module.exports' in exports) return exports['module.exports'];
    return 'default' in exports ? { __esModule: true, ...exports } : exports;
  } catch (error) {
    rethrow(error);
  }
}

async function loadTs(filepath: string, content: string): Promise<LoaderResult> {
  const { exports } = await runFile(filepath, asTypeScript(content, 'module')).catch(rethrow);
  return defaultOfTypeScript(exports);
}

function loadTsSync(filepath: string, content: string): LoaderResult {
  try {
    return defaultOfTypeScript(runFileSync(filepath, asTypeScript(content, 'commonjs')).exports);
  } catch (error) {
    throw withHeading(asNodeError(error), 'TypeScript', filepath);
  }
}

type DataKey = '.json' | '.yaml' | '.yml' | 'noExt';
type CodeKey = '.cjs' | '.js' | '.ts';

const dataLoaders = { '.json': loadJson, '.yaml': loadYaml, '.yml': loadYaml, noExt: loadYaml };

export const defaultLoaders: Readonly<Record<CodeKey | '.mjs', Loader> & Record<DataKey, LoaderSync>> = Object.freeze({
  '.mjs': loadJs,
  '.cjs': loadJs,
  '.js': loadJs,
  '.ts': loadTs,
  ...dataLoaders,
});

export const defaultLoadersSync: Readonly<Record<CodeKey | DataKey, LoaderSync>> = Object.freeze({
  '.cjs': loadJsSync,
  '.js': loadJsSync,
  '.ts': loadTsSync,
  ...dataLoaders,
});

/** The error has no code, so callers tell it by the `label` that cosmiconfig starts it with. */
export function chooseLoader(loaders: Loaders, file: string, label?: string): Loader {
  const key = extname(file) || 'noExt';
  const loader = loaders[key] ?? loaders.default;
  if (typeof loader === 'function') return loader;
  const heading = label ?? `No loader specified for extension "${key}"`;
  const state = loader === undefined ? 'is not set' : `is not a function but of type ${typeof loader}`;
  throw new Error(`${heading}.\nTo read ${file}, give a function as loaders["${key}"], which ${state}.`);
}
