// What the code of one file is given: `import()`, `import.meta` and the names of CommonJS.
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Bridge } from '../compile/compiled.ts';
import { createRequire } from '../internals.ts';
import type { SourceModule } from '../link/modules.ts';
import type { ImportKind } from '../resolve/interop.ts';
import { isRelative } from '../resolve/resolver.ts';

/** How one file reaches other modules. */
export interface Links {
  require(specifier: string): unknown;
  import(specifier: string): unknown;
  /** Throws for a module that does not exist. */
  resolve(specifier: string, kind: ImportKind): string;
}

function createLinkedRequire(filePath: string, links: Links): NodeJS.Require {
  const native = createRequire(filePath);
  const resolve = (specifier: string, options?: { paths?: string[] }): string => {
    const id = options ? undefined : links.resolve(specifier, 'require');
    return id === undefined || id.startsWith('node:') ? native.resolve(specifier, options) : id;
  };
  return Object.assign((specifier: string) => links.require(specifier), native, {
    resolve: Object.assign(resolve, { paths: native.resolve.paths }),
  });
}

/** `node:module`, with a `createRequire` that reaches TypeScript and keeps local files fresh. */
export function linkedNodeModule(linksFrom: (filePath: string) => Links): object {
  function createLinked(location: string | URL): NodeJS.Require {
    const path = String(location).startsWith('file:') ? fileURLToPath(String(location)) : String(location);
    const filePath = path.replace(/[\\/]$/, '$&index.js');
    return createLinkedRequire(filePath, linksFrom(filePath));
  }
  return new Proxy(process.getBuiltinModule('node:module'), {
    get: (target, key) => (key === 'createRequire' ? createLinked : Reflect.get(target, key)),
  });
}

function createImportMeta(filePath: string, suffix: string, links: Links): object {
  const url = pathToFileURL(filePath).href + suffix;
  function resolve(specifier: string): string {
    // Node does not look at the disk for a path. Only one that names nothing gets the leniencies of an import.
    const plain = isRelative(specifier) ? new URL(specifier, url) : undefined;
    if (plain && existsSync(plain)) return plain.href;
    try {
      const id = links.resolve(specifier, 'import');
      return /^[a-z]{2,}:/.test(id) ? id : pathToFileURL(id).href;
    } catch (error) {
      if (plain) return plain.href;
      throw error;
    }
  }
  return { __proto__: null, dirname: dirname(filePath), filename: filePath, main: false, resolve, url };
}

function checkImportOptions(options: unknown): void {
  const attributes = Object(options).with;
  const isObjectOrAbsent = (value: unknown): boolean => value === undefined || Object(value) === value;
  if (!isObjectOrAbsent(options) || !isObjectOrAbsent(attributes)) {
    throw new TypeError('The second argument of import(), and its "with" option, must be objects.');
  }
  if (Object.values(attributes ?? {}).some((value) => typeof value !== 'string')) {
    throw new TypeError('The value of an import attribute must be a string.');
  }
}

export function createScope(
  filePath: string,
  suffix: string,
  links: Links,
): Pick<SourceModule, 'bridge' | 'commonJs' | 'commonJsValues'> {
  let meta: object | undefined;
  const bridge: Bridge = {
    d: {
      get default(): never {
        throw new ReferenceError("Cannot access 'default' before initialization");
      },
    },
    async i(specifier, options) {
      const text = `${specifier}`;
      checkImportOptions(options);
      // The importing module runs to its end first.
      await undefined;
      return links.import(text);
    },
    get meta() {
      meta ??= createImportMeta(filePath, suffix, links);
      return meta;
    },
  };
  const require = createLinkedRequire(filePath, links);
  const path = dirname(filePath);
  const commonJs = { exports: {}, id: filePath, filename: filePath, path, children: [], require };
  return { bridge, commonJs, commonJsValues: [commonJs.exports, require, commonJs, filePath, path] };
}
