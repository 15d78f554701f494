import { createRequire } from 'node:module';
import { type Namespace, runSource } from '../../support/node-internals.ts';
import { uniqueToken } from './token.ts';
import { withoutTypeWarnings } from './warnings.ts';

let nativeImport: ((url: string) => Promise<Namespace>) | undefined;

export function importModule(url: string): Promise<Namespace> {
  // Compiled at run time, because bundlers rewrite `import()` and Jest forbids it.
  const importUrl = nativeImport ?? runSource('module.exports = (url) => import(url);', `${process.execPath}.cjs`);
  nativeImport = importUrl;
  return withoutTypeWarnings(() => importUrl(url));
}

/** `require` takes no query string, so a small ES module beside the file imports the URL for it. */
function requireSource(source: string, filePath: string): Namespace {
  return withoutTypeWarnings(() => runSource(source, `${filePath}.${uniqueToken()}.mjs`, 'module'));
}

const isNode = (): boolean => !process.versions.bun && !process.versions.deno;

/** Bun and Deno give the instance that has the plain URL. */
export function importModuleSync(url: string, filePath: string): Namespace {
  // Not from the file itself, whose own `require` may lead back here.
  if (!isNode()) return createRequire(`${filePath}.cjs`)(filePath);
  return requireSource(`export * as namespace from ${JSON.stringify(url)};`, filePath).namespace as Namespace;
}

/** What `require` gives for an ES module that has run. */
export function asRequired(namespace: Namespace, url: string, filePath: string): unknown {
  if ('module.exports' in namespace) return namespace['module.exports'];
  if (!('default' in namespace) || '__esModule' in namespace || !isNode()) return namespace;
  const from = `from ${JSON.stringify(url)};`;
  return requireSource(`export * ${from} export { default } ${from} export const __esModule = true;`, filePath);
}
