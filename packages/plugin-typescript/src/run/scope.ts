import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Scope } from '../compile/compile.ts';
import { createRequire } from '../native-require.ts';
import { type ImportKind, isRelative } from '../resolve/resolver.ts';
import type { LocalModule } from './local-module.ts';
import { exportAll } from './namespace.ts';

/** How one file reaches other modules. */
export interface Links {
  require(specifier: string): unknown;
  import(specifier: string): Promise<unknown>;
  /** Throws for a module that does not exist. */
  resolve(specifier: string, kind: ImportKind): string;
}

export function createLinkedRequire(filePath: string, links: Links): NodeJS.Require {
  const native = createRequire(filePath);
  const resolve = (specifier: string, options?: { paths?: string[] }): string => {
    const id = options ? undefined : links.resolve(specifier, 'require');
    return id === undefined || id.startsWith('node:') ? native.resolve(specifier, options) : id;
  };
  return Object.assign((specifier: string) => links.require(specifier), native, {
    resolve: Object.assign(resolve, { paths: native.resolve.paths }),
  });
}

function createImportMeta(filePath: string, links: Links): object {
  const url = pathToFileURL(filePath).href;
  function resolve(specifier: string): string {
    try {
      const id = links.resolve(specifier, 'import');
      // A folder's URL stays one, as in Node.
      if (isRelative(specifier) && /(^|\/)\.*$/.test(specifier)) return new URL(specifier, url).href;
      return /^[a-z]{2,}:/.test(id) ? id : pathToFileURL(id).href;
    } catch (error) {
      if (isRelative(specifier)) return new URL(specifier, url).href;
      throw error;
    }
  }
  return { url, filename: filePath, dirname: dirname(filePath), main: false, resolve };
}

export function createScope({ filePath, namespace, commonJs }: LocalModule, links: Links): Scope {
  const require = createLinkedRequire(filePath, links);
  return {
    __vite_ssr_exports__: namespace,
    __vite_ssr_import__: (specifier, details) => ({ specifier, names: details?.importedNames ?? [] }),
    __vite_ssr_dynamic_import__: (specifier) => Promise.resolve().then(() => links.import(String(specifier))),
    __vite_ssr_exportAll__: (source) => exportAll(namespace, source),
    __vite_ssr_import_meta__: createImportMeta(filePath, links),
    exports: commonJs.exports,
    require,
    module: Object.assign(commonJs, {
      id: filePath,
      filename: filePath,
      path: dirname(filePath),
      children: [],
      require,
    }),
    __filename: filePath,
    __dirname: dirname(filePath),
  };
}
