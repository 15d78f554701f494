// What the code of one file is given: `import()`, `import.meta` and the names of CommonJS.
import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isPathSpecifier, toPath } from '@proloader/common/paths';
import { type CommonJsModule, moduleSystem } from '../base/node-internals.ts';
import { isDirectory } from '../read/disk.ts';
import type { Attributes } from './compile/outline.ts';
import type { LocalFile } from './link/modules.ts';
import { resolveByRuntime } from './resolve/as-node.ts';
import type { Target } from './resolve/targets.ts';

/** How one file reaches other modules. */
export interface Links {
  import(specifier: string, attributes: Attributes): Promise<unknown>;
  /** `fromFile` is another file for a `require` that `createRequire` made. */
  require(specifier: string, fromFile?: string): unknown;
  resolve(specifier: string, form: 'dynamic' | 'require', fromFile?: string): Target;
  /** Makes the file's `module`. */
  createInstance(): CommonJsModule;
}

function createRequire(filePath: string, links: Links): NodeJS.Require {
  const native = moduleSystem().createRequire(filePath);
  const resolve = (specifier: string, options?: { paths?: string[] }): string =>
    (options ? undefined : links.resolve(specifier, 'require', filePath).filePath) ??
    native.resolve(specifier, options);
  return Object.assign((specifier: string) => links.require(specifier, filePath), native, {
    resolve: Object.assign(resolve, { paths: native.resolve.paths }),
  });
}

/** The values of `COMMONJS_NAMES`. */
export function commonJsValuesOf(instance: CommonJsModule, links: Links): unknown[] {
  const { exports, filename } = instance;
  return [exports, createRequire(filename, links), instance, filename, dirname(filename)];
}

/** `node:module`, with a `createRequire` whose local files belong to the run. */
export function nodeModuleFor(links: Links): object {
  function createLinked(location: string | URL): NodeJS.Require {
    return createRequire(toPath(location).replace(/[\\/]$/, '$&index.js'), links);
  }
  return new Proxy(moduleSystem(), {
    get: (target, key) => (key === 'createRequire' ? createLinked : Reflect.get(target, key)),
  });
}

function createImportMeta({ filePath, suffix, isCompiled }: LocalFile, links: Links): object {
  const url = pathToFileURL(filePath).href + suffix;
  function resolve(given: unknown): string {
    const specifier = String(given);
    const plain = isPathSpecifier(specifier) ? new URL(specifier, url) : undefined;
    // Node completes no path. A compiled file's that names nothing gets the leniencies of an import.
    if (plain && (existsSync(plain) ? isDirectory(toPath(plain)) : !isCompiled)) return plain.href;
    const target = links.resolve(specifier, 'dynamic');
    if (target.filePath) return pathToFileURL(target.filePath).href + target.suffix;
    return plain?.href ?? resolveByRuntime(specifier, filePath);
  }
  const directory = dirname(filePath);
  const meta = { __proto__: null, dirname: directory, filename: filePath, main: false, resolve, url };
  if (!process.versions.bun) return meta;
  const require = createRequire(filePath, links);
  return Object.assign(meta, { dir: directory, env: process.env, file: basename(filePath), path: filePath, require });
}

function attributesIn(options: unknown): Attributes {
  const given = Object(options).with;
  const isObjectOrAbsent = (value: unknown): boolean => value === undefined || Object(value) === value;
  if (!isObjectOrAbsent(options) || !isObjectOrAbsent(given)) {
    throw new TypeError('The second argument of import(), and its "with" option, must be objects.');
  }
  const entries = Object.entries<string>(given ?? {});
  if (entries.some(([, value]) => typeof value !== 'string')) {
    throw new TypeError('The value of an import attribute must be a string.');
  }
  return given && Object.fromEntries(entries);
}

/** What stands for the keyword in `import()` and `import.meta`. */
export function createImport(file: LocalFile, links: Links): object {
  let meta: object | undefined;
  async function dynamicImport(specifier: unknown, options?: unknown): Promise<unknown> {
    const text = `${specifier}`;
    const attributes = attributesIn(options);
    // The importing module runs to its end first.
    await undefined;
    return links.import(text, attributes);
  }
  return Object.defineProperty(dynamicImport, 'meta', { get: () => (meta ??= createImportMeta(file, links)) });
}
