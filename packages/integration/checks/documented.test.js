// Follows the README, the page on installing and the tutorial, as they are written.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createProject } from '@proloader/devkit';
import { test } from 'uvu';
import { inFreshClone } from './managers.js';

const { assertExampleRuns, commandIn, filesIn, packTarballs, shell } = inFreshClone();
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

for (const [manager, exec] of Object.entries({ npm: 'npx', pnpm: 'pnpm exec' })) {
  test(`the tutorial's tool builds and packs with ${manager}, and works in another project`, () => {
    const files = filesIn('docs/tutorial.md');
    const sources = Object.entries(files).filter(([name]) => /^(package\.json|tsconfig\.json|src\/)/.test(name));
    const tool = createProject(Object.fromEntries(sources));
    const asManager = (pattern) => commandIn('docs/tutorial.md', pattern).replace(/^npm/, manager);
    for (const pattern of [/^npm install$/, /^npm run build/, /^npm pack/]) shell(tool.at(), asManager(pattern));
    assert.ok(fs.existsSync(tool.at('dist/config.d.ts')));

    const shop = createProject({
      'package.json': { private: true, type: 'module' },
      'donut.config.ts': "import { defineConfig } from 'donut'; export default defineConfig({ shop: 'Pier' });",
    });
    shell(shop.at(), asManager(/^npm install .*donut/).replace('/path/to/donut', tool.at()));
    assert.equal(shell(shop.at(), `${exec} donut --page-width 12`).stdout, 'Pier\n------------\n');
  });
}

test.run();
