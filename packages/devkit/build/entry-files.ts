// The files around a package's CommonJS build. docs/architecture.md says why each exists.

const lines = (...parts: (string | false)[]): string => `${parts.filter(Boolean).join('\n')}\n`;

// Tracers such as @vercel/nft follow `require` only in this form.
const REQUIRE_BUILD = `const { createRequire } = process.getBuiltinModule('node:module');
const api = createRequire(import.meta.url)('./index.cjs');`;

/** Returns `{ fileName: text }` for a build whose `index.cjs` has these export names. */
export function entryFiles(exportNames: string[]): Record<string, string> {
  const hasDefault = exportNames.includes('default');
  const names = exportNames.filter((name) => name !== 'default');
  const reexports = [
    names.length > 0 && `export const { ${names.join(', ')} } = api;`,
    hasDefault && 'export default api;',
  ];

  return {
    'index.mjs': lines("import api from './index.cjs';", ...reexports),
    'node.mjs': lines(REQUIRE_BUILD, ...reexports),
    'index.d.cts': hasDefault
      ? lines("import api = require('./api.cjs');", 'export = api.default;')
      : lines("export * from './api.cjs';"),
    'index.d.mts': lines(
      "export * from './api.cjs';",
      hasDefault && "import api from './index.cjs';\nexport default api;",
    ),
  };
}
