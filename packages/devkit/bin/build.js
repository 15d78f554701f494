// Builds the package in the current folder.
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import { build } from 'tsdown';
import { entryFiles } from '../src/entry-files.js';

const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const shared = { config: false, logLevel: 'warn', target: 'node20.19', clean: false, dts: false, report: false };
// Small libraries go into the built file, because finding their files costs more than running them.
const compiledIn = manifest.compiledIn ?? [];
let exportNames;

const commonJs = {
  name: 'common-js',
  renderChunk(code, chunk) {
    exportNames = chunk.exports;
    // A bundler that emits ES modules cannot translate `require` of a built-in.
    const portable = code.replace(/\brequire\(["']([\w:/]+)["']\)/g, (call, name) =>
      isBuiltin(name) ? `process.getBuiltinModule('${name}')` : call,
    );
    // One wider character would make V8 hold and scan the whole source at two bytes each.
    const ascii = portable.replace(
      /[\u0080-\uffff]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    return exportNames.includes('default') ? `${ascii}\nmodule.exports = exports.default;` : ascii;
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
    deps: { alwaysBundle: (id) => compiledIn.some((name) => `${id}/`.startsWith(`${name}/`)), onlyBundle: compiledIn },
    outputOptions: { exports: 'named', comments: false, generatedCode: { symbols: false } },
  });
  await build({ ...shared, entry: { api: 'src/index.ts' }, format: 'esm', dts: { emitDtsOnly: true, oxc: true } });
  for (const name of compiledIn) {
    // npm, installing the root from git, puts it in the root's node_modules.
    const folder = [`node_modules/${name}`, `../../node_modules/${name}`].find((path) => fs.existsSync(path));
    const licence = fs.readdirSync(folder).find((file) => /^license/i.test(file));
    fs.copyFileSync(`${folder}/${licence}`, `dist/LICENSE.${name.split('/').at(-1)}.txt`);
  }
  fs.renameSync('dist/api.d.mts', 'dist/api.d.cts');
  for (const [name, text] of Object.entries(entryFiles(exportNames))) fs.writeFileSync(`dist/${name}`, text);
}

// A browser loads no CommonJS.
if (manifest.browser) await build({ ...shared, entry: { browser: 'src/index.ts' }, format: 'esm' });
