// The files around a package's one CommonJS build. docs/architecture.md says why each exists.

// As `require` would, into its cache, but with nothing to resolve and no exports to detect. Bun lacks `load`.
const LOAD_DIRECTLY = `const { Module } = process.getBuiltinModule('node:module');
const file = import.meta.filename.replace(/node\\.mjs$/, 'index.cjs');
if (!Module._cache[file] && !process.versions.bun) {
  const module = new Module(file);
  module.load(file);
  Module._cache[file] = module;
}
const api = Module._cache[file]?.exports ?? Module.createRequire(file)(file);`;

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
    'node.mjs': lines(LOAD_DIRECTLY, ...reexports),
    'index.d.cts': hasDefault
      ? lines("import api = require('./api.cjs');", 'export = api.default;')
      : lines("export * from './api.cjs';"),
    'index.d.mts': lines(
      "export * from './api.cjs';",
      hasDefault && "import api from './index.cjs';\nexport default api;",
    ),
  };
}
