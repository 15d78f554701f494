// Builds the package in the current directory.
import fs from 'node:fs';
import path from 'node:path';
import { build, type InlineConfig } from 'tsdown';
import { commonJs } from './common-js.ts';
import { entryFiles, tracerFiles } from './entry-files.ts';
import { readManifest } from './manifest.ts';

const { bin, browser, traced = [] } = readManifest('.');
const shared: InlineConfig = {
  config: false,
  logLevel: 'warn',
  target: 'node20.19',
  clean: false,
  dts: false,
  report: false,
  // An install from git does not link the workspace's packages.
  alias: { '@proloader/common': path.join(import.meta.dirname, '../../common/src') },
  // Our own helpers are the only code that is copied into a package.
  deps: { onlyBundle: [] },
};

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
    ],
    checks: { legacyCjs: false },
    inputOptions: { preserveEntrySignatures: 'allow-extension', experimental: { attachDebugInfo: 'none' } },
    outputOptions: {
      exports: 'named',
      comments: false,
      generatedCode: { symbols: false },
      chunkFileNames: '[name].cjs',
      minifyInternalExports: false,
      // All that the entry needs at its start stays in one file, also where a lazy file uses it too.
      codeSplitting: { groups: [{ name: 'index', tags: ['$initial'] }] },
    },
  });
  await build({ ...shared, entry: { api: 'src/index.ts' }, format: 'esm', dts: { emitDtsOnly: true, oxc: true } });
  fs.renameSync('dist/api.d.mts', 'dist/api.d.cts');
  const files = { ...entryFiles(exportNames), ...tracerFiles(traced, fs.readFileSync('dist/index.cjs', 'utf8')) };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(`dist/${name}`, text);
}

fs.rmSync('dist', { recursive: true, force: true });
if (bin) await build({ ...shared, entry: 'src/bin.ts', format: 'esm' });
else await buildLibrary();
// A browser loads no CommonJS.
if (browser) await build({ ...shared, entry: { browser: 'src/index.ts' }, format: 'esm' });
