import assert from 'node:assert/strict';
import { createProject, npmInstall, run } from '@proloader/devkit';
import { test } from 'uvu';
import { assertPrints, tarball } from './consumer.js';

const FORMATS = ['json', 'yaml', 'rc', 'tsm'];
const files = {
  'p/package.json': { type: 'module' },
  'p/donutrc.ts':
    'import { one } from "./one"; export default (context: object) => ({ extends: ["./a.jsonc", "./b.yaml", "./c.js", "./d.mjs"], one, context })',
  'p/one.ts': 'export const one: number = 1',
  'p/a.jsonc': '{ "a": 1 /* why */ }',
  'p/b.yaml': 'b: 2',
  'p/c.js': 'export default { c: await 3 }',
  'p/d.mjs': 'export default { d: import.meta.url.length > 0 }',
  'tool.mjs': `import load, { resolve, ProloadError } from '@proload/core';
    ${FORMATS.map((name) => `import ${name} from '@proload/plugin-${name}';`).join('\n')}
    load.use([${FORMATS}]);
    const { value, filePath } = await load('donut', { cwd: 'p', context: 'given' });
    const missing = await load('other').catch((error) => error instanceof ProloadError && error.code);
    console.log(JSON.stringify({ value, isSame: filePath === (await resolve('donut', { cwd: 'p' })), missing }));`,
  'tool.cjs': `const load = require('@proload/core');
    import('@proload/core/esm').then((esm) => console.log(load === esm.default && load === require('@proload/core/cjs').default));`,
};
const expected = {
  value: { a: 1, b: 2, c: 3, d: true, one: 1, context: 'given' },
  isSame: true,
  missing: 'ERR_PROLOAD_NOT_FOUND',
};

for (const replaced of [['core'], ['core', 'plugin-tsm']]) {
  test(`a program for @proload runs with ${replaced.join(' and ')} overridden, on the published plugins`, () => {
    const ours = replaced.map((name) => [`@proload/${name}`, `file:${tarball(name)}`]);
    const published = {
      '@proload/plugin-json': '0.3.1',
      '@proload/plugin-yaml': '0.2.1',
      '@proload/plugin-rc': '0.2.1',
      '@proload/plugin-tsm': '0.2.1',
    };
    const dependencies = { ...published, ...Object.fromEntries(ours) };
    const overrides = Object.fromEntries(ours.map(([name]) => [name, `$${name}`]));
    const project = createProject({ ...files, 'package.json': { dependencies, overrides } });
    npmInstall(project.at());
    for (const name of replaced)
      assert.match(project.read(`node_modules/@proload/${name}/package.json`), /"name": "@proloader\//);
    assertPrints(project, ['node', 'tool.mjs'], expected);
    assert.equal(run(project.at(), ['node', 'tool.cjs']).stdout, 'true\n');
  });
}

test.run();
