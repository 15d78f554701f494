// Builds the package in the current directory.
import fs from 'node:fs';
import path from 'node:path';
import { build, type InlineConfig } from 'tsdown';
import { commonJs } from './common-js.ts';
import { entryFiles, tracerFiles } from './entry-files.ts';
import { readManifest } from './manifest.ts';
import { statementLines } from './statement-lines.ts';

const { bin, browser, compiledIn = [], minified, builtWhole = {}, traced = [] } = readManifest('.');
const shared: InlineConfig = {
  config: false,
  logLevel: 'warn',
  target: 'node20.19',
  clean: false,
  dts: false,
  report: false,
};

// Functions keep their names, for the sake of stack traces.
const READABLE_STACKS = { mangle: { toplevel: false }, compress: true, codegen: { removeWhitespace: true } };

async function buildLibrary(): Promise<void> {
  let exportNames: string[] = [];
  await build({
    ...shared,
    entry: 'src/index.ts',
    format: 'cjs',
    plugins: [
      commonJs((names) => {
        exportNames = names;
      }),
      minified && statementLines,
    ],
    minify: minified ? READABLE_STACKS : false,
    checks: { legacyCjs: false },
    deps: { alwaysBundle: (id) => compiledIn.some((name) => `${id}/`.startsWith(`${name}/`)), onlyBundle: compiledIn },
    inputOptions: { preserveEntrySignatures: 'allow-extension', experimental: { attachDebugInfo: 'none' } },
    outputOptions: {
      exports: 'named',
      comments: false,
      generatedCode: { symbols: false },
      chunkFileNames: '[name].cjs',
      minifyInternalExports: false,
      codeSplitting: {
        groups: [
          // All that the entry needs at its start stays in one file, also where a lazy file uses it too.
          { name: 'index', tags: ['$initial'], priority: 1 },
          ...Object.entries(builtWhole).map(([name, file]) => ({
            name,
            test: (id: string) => path.resolve(id) === path.resolve(file),
          })),
        ],
      },
    },
  });
  await build({ ...shared, entry: { api: 'src/index.ts' }, format: 'esm', dts: { emitDtsOnly: true, oxc: true } });
  fs.renameSync('dist/api.d.mts', 'dist/api.d.cts');
  const files = { ...entryFiles(exportNames), ...tracerFiles(traced, fs.readFileSync('dist/index.cjs', 'utf8')) };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(`dist/${name}`, text);
}

function copyLicence(name: string): void {
  // npm, installing the root from git, puts it in the root's node_modules.
  const directory = fs.existsSync(`node_modules/${name}`) ? `node_modules/${name}` : `../../node_modules/${name}`;
  const licence = fs.readdirSync(directory).find((file) => /^license/i.test(file));
  fs.copyFileSync(`${directory}/${licence}`, `dist/LICENSE.${name.split('/').at(-1)}.txt`);
}

fs.rmSync('dist', { recursive: true, force: true });
if (bin) await build({ ...shared, entry: 'src/bin.ts', format: 'esm' });
else await buildLibrary();
compiledIn.forEach(copyLicence);
// A browser loads no CommonJS.
if (browser) await build({ ...shared, entry: { browser: 'src/index.ts' }, format: 'esm' });
