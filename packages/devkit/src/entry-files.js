// The files around a package's one CommonJS build. docs/architecture.md says why each exists.

/** Returns `{ fileName: text }` for a build whose `index.cjs` has these export names. */
export function entryFiles(exportNames) {
  const hasDefault = exportNames.includes('default');
  const names = exportNames.filter((name) => name !== 'default');
  const lines = (...parts) => `${parts.filter(Boolean).join('\n')}\n`;
  const reexports = [
    names.length > 0 && `export const { ${names.join(', ')} } = api;`,
    hasDefault && 'export default api;',
  ];

  return {
    'index.mjs': lines("import api from './index.cjs';", ...reexports),
    'node.mjs': lines(
      "const api = process.getBuiltinModule('node:module').createRequire(import.meta.url)('./index.cjs');",
      ...reexports,
    ),
    'index.d.cts': hasDefault
      ? lines("import api = require('./api.cjs');", 'export = api.default;')
      : lines("export * from './api.cjs';"),
    'index.d.mts': lines(
      "export * from './api.cjs';",
      hasDefault && "import api from './index.cjs';\nexport default api;",
    ),
  };
}
