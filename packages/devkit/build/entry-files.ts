// The files around a package's CommonJS build. docs/architecture.md says why each exists.

const lines = (...parts: (string | false)[]): string => `${parts.filter(Boolean).join('\n')}\n`;

// A static import would make Node scan the whole build for its export names.
const REQUIRE_BUILD =
  "const api = process.getBuiltinModule('node:module').createRequire(import.meta.url)('./index.cjs');";

/**
 * Names a file for tracers such as @vercel/nft, which take a path from `__dirname` for a dependency. The function is
 * never called, and bundlers drop it.
 */
const traced = (fileName: string): string => `function forFileTracers() { return __dirname + '/${fileName}'; }`;

/**
 * Shows tracers packages that the build loads out of a bundler's sight.
 * Bundlers follow a `require` even in dead code, so those calls stand in a file that only tracers reach.
 */
export function tracerFiles(packages: string[], entryCode: string): Record<string, string> {
  if (packages.length === 0) return {};
  return {
    'traced.cjs': lines(...packages.map((name) => `require('${name}');`)),
    'index.cjs': lines(entryCode, traced('traced.cjs')),
  };
}

/** Returns `{ fileName: text }` for a build whose `index.cjs` has these export names. */
export function entryFiles(exportNames: string[]): Record<string, string> {
  const hasDefault = exportNames.includes('default');
  const names = exportNames.filter((name) => name !== 'default');
  const reexports = [
    names.length > 0 && `export const { ${names.join(', ')} } = api;`,
    hasDefault && 'export default api;',
  ];

  return {
    // Before Node 22, a tracer picks this file, although Node itself imports node.mjs.
    'index.mjs': lines("import api from './index.cjs';", traced('node.mjs'), ...reexports),
    'node.mjs': lines(REQUIRE_BUILD, traced('index.cjs'), ...reexports),
    'index.d.cts': hasDefault
      ? lines("import api = require('./api.cjs');", 'export = api.default;')
      : lines("export * from './api.cjs';"),
    'index.d.mts': lines(
      "export * from './api.cjs';",
      hasDefault && "import api from './index.cjs';\nexport default api;",
    ),
  };
}
