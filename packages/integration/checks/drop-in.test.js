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

/** Installs our core as @proload/core beside a plugin, and loads the config in "p" through both. */
function assertLoadsWith(plugin, spec, config, value) {
  const name = `@proload/${plugin}`;
  const ours = { '@proload/core': `file:${tarball('core')}` };
  const project = createProject({
    'package.json': { dependencies: { ...ours, [name]: spec }, overrides: { '@proload/core': '$@proload/core' } },
    'p/package.json': { type: 'module' },
    'p/one.ts': 'export const one: number = 1',
    'p/donut.config.ts': `import { one } from "./one"; export default ${config}`,
    'tool.mjs': `import load from '@proload/core';
      import plugin from '${name}';
      load.use([plugin]);
      console.log(JSON.stringify((await load('donut', { cwd: 'p' })).value));`,
  });
  npmInstall(project.at());
  assertPrints(project, ['node', 'tool.mjs'], value);
}

test('the published @proload/plugin-typescript gives the default export', () => {
  assertLoadsWith('plugin-typescript', '0.2.1', '{ one }', { one: 1 });
});

test('a config that reads import.meta loads with plugin-tsm overridden', () => {
  const config = '{ one, mode: import.meta.env?.MODE ?? "none", file: import.meta.url.split("/").pop() }';
  assertLoadsWith('plugin-tsm', `file:${tarball('plugin-tsm')}`, config, {
    one: 1,
    mode: 'none',
    file: 'donut.config.ts',
  });
});

test.run();
