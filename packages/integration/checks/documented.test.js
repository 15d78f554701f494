// Follows the README, the page on installing and the tutorial, as they are written.
import assert from 'node:assert/strict';
import { createProject } from '@proloader/devkit';
import { test } from 'uvu';
import { inFreshClone } from './managers.js';
import { assertToolWorks, buildTool } from './tutorial.js';

const docs = inFreshClone();
const { assertExampleRuns, commandIn, packTarballs, shell } = docs;
packTarballs();

test("the README's demo prints a merged config in a fresh clone", () => inFreshClone().assertDemoPrints());

test('the README and the page on installing give the same commands', () => {
  for (const pattern of [/ tarballs\b/, /^npm install/]) {
    const [inReadme, onPage] = ['README.md', 'docs/install.md'].map((page) => commandIn(page, pattern));
    assert.equal(inReadme.replace(/ +#.*/, ''), onPage);
  }
});

const MANAGERS = { npm: 'node', pnpm: 'node', yarn: 'yarn node' };
for (const [manager, node] of Object.entries(MANAGERS)) {
  test(`one ${manager} command installs tool, and the README's example runs`, () => {
    assertExampleRuns(commandIn('docs/install.md', new RegExp(`^${manager} .*proloader-tool`)), node);
  });
}

test('the command for core and a plugin installs those', () => {
  const { at } = createProject({ 'package.json': { private: true }, 'donut.config.yaml': 'port: 1' });
  shell(at(), commandIn('docs/install.md', /proloader-plugin-yaml/));
  const load = "require('@proloader/core').loadSync('donut', { plugins: [require('@proloader/plugin-yaml')] }).value";
  assert.equal(shell(at(), `node -p "${load}"`).stdout, '{ port: 1 }\n');
});

for (const manager of ['npm', 'pnpm']) {
  test(`the tutorial's tool builds and packs with ${manager}, and works in another project`, () => {
    const { tool, follow, commandLike } = buildTool(docs, manager);
    follow(/^npm pack/);
    assertToolWorks(docs, manager, commandLike(/^npm install .*donut/).replace('/path/to/donut', tool.at()));
  });
}

test.run();
