// Builds the package in the current folder.
import fs from 'node:fs';
import { build } from 'tsdown';
import { entryFiles } from '../src/entry-files.js';

const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const shared = { config: false, logLevel: 'warn', target: 'node20.19', clean: false, dts: false, report: false };
let exportNames;

const commonJs = {
  name: 'common-js',
  renderChunk(code, chunk) {
    exportNames = chunk.exports;
    // A bundler that emits ES modules cannot translate `require` of a built-in.
    const portable = code.replace(/\brequire\((["']node:[\w/]+["'])\)/g, 'process.getBuiltinModule($1)');
    return exportNames.includes('default') ? `${portable}\nmodule.exports = exports.default;` : portable;
  },
};

if (manifest.bin) {
  await build({ ...shared, entry: 'src/bin.ts', format: 'esm' });
} else {
  await build({
    ...shared,
    entry: 'src/index.ts',
    format: 'cjs',
    plugins: [commonJs],
    checks: { legacyCjs: false },
    deps: { neverBundle: [/^#/] },
    outputOptions: { exports: 'named', comments: false, generatedCode: { symbols: false } },
  });
  await build({ ...shared, entry: { api: 'src/index.ts' }, format: 'esm', dts: { emitDtsOnly: true, oxc: true } });
  fs.renameSync('dist/api.d.mts', 'dist/api.d.cts');
  for (const [name, text] of Object.entries(entryFiles(exportNames))) fs.writeFileSync(`dist/${name}`, text);
}

// A browser loads no CommonJS.
if (manifest.browser) await build({ ...shared, entry: { browser: 'src/index.ts' }, format: 'esm' });
