// Scripts that build a tool with each builder's usual settings for Node: `node SCRIPT ENTRY OUTPUT`.

export const BUILDER_PACKAGES = [
  '@rollup/plugin-commonjs@29',
  '@rollup/plugin-json@6',
  '@rollup/plugin-node-resolve@16',
  '@vercel/nft@1',
  'esbuild@0.28',
  'rollup@4',
  'terser-webpack-plugin@5',
  'webpack@5',
];

const ARGUMENTS = `import path from 'node:path';
const [entry, output] = process.argv.slice(2);
const isModule = output.endsWith('.mjs');`;

export const BUILDERS = {
  'webpack.mjs': `${ARGUMENTS}
import TerserPlugin from 'terser-webpack-plugin';
import webpack from 'webpack';
webpack({
  mode: 'production',
  target: 'node20',
  entry: path.resolve(entry),
  // The minifier built into webpack 5.114 turns @babel/parser into invalid syntax.
  optimization: { minimizer: [new TerserPlugin({ parallel: false })] },
  experiments: { outputModule: isModule },
  output: { path: path.dirname(output), filename: path.basename(output), module: isModule },
}, (error, stats) => {
  if (error) throw error;
  if (stats.hasErrors() || stats.hasWarnings()) console.error(stats.toString('errors-warnings'));
});`,

  'rollup.mjs': `${ARGUMENTS}
import commonjs from '@rollup/plugin-commonjs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
const build = await rollup({
  input: entry,
  plugins: [nodeResolve({ exportConditions: ['node'], preferBuiltins: true }), commonjs(), json()],
  // The libraries that we depend on have cycles of their own, and so do our files that load on first use.
  onwarn: (warning, warn) => warning.code === 'CIRCULAR_DEPENDENCY' || warn(warning),
});
await build.write({ file: output, format: isModule ? 'es' : 'cjs' });`,

  'esbuild.mjs': `${ARGUMENTS}
import { build } from 'esbuild';
await build({ entryPoints: [entry], outfile: output, bundle: true, platform: 'node', format: isModule ? 'esm' : 'cjs' });`,

  'nft.mjs': `${ARGUMENTS}
import fs from 'node:fs';
import { nodeFileTrace } from '@vercel/nft';
for (const file of (await nodeFileTrace([entry])).fileList) fs.cpSync(file, path.join(output, file));`,
};
