// Each check builds a tool, copies only its output to another directory, and runs it there.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createProject, run } from '@proloader/devkit';
import { test } from 'uvu';
import { BUILDER_PACKAGES, BUILDERS } from './builders.js';
import { ALL_WELL, assertWorks, runTool, TOOL_SOURCES } from './bundled-tool.js';
import { installConsumer } from './consumer.js';
import { nodeBinary } from './nodes.js';

// What docs/runtimes.md says to keep installed beside a bundle.
const KEPT_INSTALLED = ['oxc-transform', 'get-tsconfig', '@oxc-project/runtime'];
const NODES = { 20: nodeBinary(20), 24: nodeBinary(24) };

const project = installConsumer({ ...TOOL_SOURCES, ...BUILDERS }, ...BUILDER_PACKAGES);

/** Returns the directory that holds the bundle. A warning of the bundler's fails the build. */
function bundle(bundler, entry, output, keptInstalled = KEPT_INSTALLED) {
  const installed = createProject(keptInstalled.length > 0 ? { 'node_modules/@oxc-project/': {} } : {});
  const { stdout, stderr } = run(project.at(), ['node', `${bundler}.mjs`, entry, installed.at(output)]);
  assert.equal(stdout + stderr, '');
  for (const name of keptInstalled) {
    fs.symlinkSync(project.at(`node_modules/${name}`), installed.at(`node_modules/${name}`));
  }
  return installed;
}

for (const bundler of ['webpack', 'rollup', 'esbuild']) {
  for (const [entry, output] of [
    ['on-core.mjs', 'bundle.cjs'],
    ['on-tool.mjs', 'bundle.mjs'],
    ['on-tool.cjs', 'bundle.cjs'],
  ]) {
    test(`${entry}, bundled by ${bundler} as ${output}, loads and edits every format`, () => {
      const file = bundle(bundler, entry, output).at(output);
      for (const node of Object.values(NODES)) assertWorks(entry, [node, file]);
    });
  }
}

for (const bundler of ['esbuild', 'rollup']) {
  test(`an ES module that ${bundler} bundled finds its compiler from a bin symlink and from another script`, () => {
    const file = bundle(bundler, 'on-core.mjs', 'bundle.mjs').at('bundle.mjs');
    const elsewhere = createProject({ 'start.mjs': `import ${JSON.stringify(file)};` });
    fs.symlinkSync(file, elsewhere.at('donut'));
    for (const start of ['donut', 'start.mjs']) assertWorks('on-core.mjs', ['node', elsewhere.at(start)]);
  });
}

test('a bundle with no package beside it does everything but run TypeScript', () => {
  const seen = runTool(['node', bundle('esbuild', 'on-tool.mjs', 'bundle.mjs', []).at('bundle.mjs')]);
  for (const [name, expected] of Object.entries(ALL_WELL)) {
    if (/\.c?ts$/.test(name)) assert.match(seen[name][0], /^ERR_PROLOAD_/, name);
    else assert.deepEqual(seen[name], expected, name);
  }
});

for (const [major, node] of Object.entries(NODES)) {
  for (const entry of Object.keys(TOOL_SOURCES)) {
    test(`the files of ${entry} that @vercel/nft traces on Node ${major} load and edit every format`, () => {
      const traced = createProject();
      run(project.at(), [node, 'nft.mjs', entry, traced.at()]);
      for (const runner of Object.values(NODES)) assertWorks(entry, [runner, traced.at(entry)]);
    });
  }
}

test.run();
