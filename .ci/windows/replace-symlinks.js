// pnpm joins the workspace's packages with symlinks, which Wine shows as plain directories. Node would then load a
// package once for each path to it. This puts a package that forwards to the real one in place of those symlinks.
// usage: node .ci/windows/replace-symlinks.js COPY_OF_THE_REPOSITORY
import fs from 'node:fs';
import path from 'node:path';

const root = process.argv[2];

for (const name of fs.readdirSync(path.join(root, 'packages'))) {
  const directory = path.join(root, 'packages', name);
  if (!fs.existsSync(path.join(directory, 'package.json'))) continue;
  fs.rmSync(path.join(directory, 'node_modules/@proloader'), { recursive: true, force: true });

  const { exports, version } = JSON.parse(fs.readFileSync(path.join(directory, 'package.json'), 'utf8'));
  const forwarder = path.join(root, 'node_modules/@proloader', name);
  fs.rmSync(forwarder, { recursive: true, force: true });
  // The shared helpers are imported file by file, and hold no state, so a copy serves.
  if (exports?.['./*']) {
    fs.cpSync(directory, forwarder, { recursive: true });
    continue;
  }

  const from = (file) => JSON.stringify(path.posix.join('../../../packages', name, file));
  const entry = from(typeof exports === 'string' ? exports : 'dist/node.mjs');
  const files = {
    'index.cjs': `module.exports = require(${from('dist/index.cjs')});`,
    'index.mjs': `import * as all from ${entry}; export * from ${entry}; export default all.default;`,
    'index.d.cts': `import all = require(${from('dist/index.cjs')}); export = all;`,
    'index.d.mts': `export * from ${from('dist/index.mjs')}; export { default } from ${from('dist/index.mjs')};`,
    'package.json': JSON.stringify({
      version,
      exports: { '.': { import: './index.mjs', require: './index.cjs' }, './package.json': './package.json' },
    }),
  };
  fs.mkdirSync(forwarder, { recursive: true });
  for (const [file, text] of Object.entries(files)) fs.writeFileSync(path.join(forwarder, file), text);
}
