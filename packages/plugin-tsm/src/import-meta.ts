import { createRequire, isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';

// esbuild compiles `import.meta` to an empty object, and tsm lets no option through that would define it.
const EMPTY_OBJECT = /^((?:const|var) import_meta\d* = )\{\};$/m;

function createImportMeta(filePath: string): object {
  const url = pathToFileURL(filePath).href;
  function resolve(specifier: string): string {
    if (/^(\.{0,2}\/|\.\.?$|[a-z]+:)/.test(specifier)) return new URL(specifier, url).href;
    return isBuiltin(specifier) ? `node:${specifier}` : pathToFileURL(createRequire(filePath).resolve(specifier)).href;
  }
  return { __proto__: null, dirname: dirname(filePath), filename: filePath, main: false, resolve, url };
}

/** Gives compiled code the `import.meta` of its file, by way of its `module`. */
export function withImportMeta(compiled: string, module: object, filePath: string): string {
  return compiled.replace(EMPTY_OBJECT, (_, declaration) => {
    Object.defineProperty(module, 'importMeta', { value: createImportMeta(filePath), configurable: true });
    return `${declaration}module.importMeta;`;
  });
}
