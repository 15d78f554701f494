import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json', 'rc'] });

scenario(
  'an object in extends is a preset, which may extend others and applies once',
  {
    'c.json': { l: ['c'] },
    'm.mjs': 'export default { l: ["m"] }',
    'donut.config.mjs': `import * as m from './m.mjs';
      const own = { extends: './c.json', l: ['own'], $env: { ci: { l: ['ci'] } } };
      export default { extends: [own, m, { extends: own }], l: ['top'] }`,
  },
  async (t) => {
    const config = await t.load({ env: 'ci' });
    t.assert.deepEqual(config.value, { l: ['c', 'own', 'ci', 'm', 'top'] });
    const [{ kind, filePath, keyPath }] = t.core.trace(config, ['l', 2]);
    t.assert.deepEqual(
      [kind, filePath, keyPath],
      ['preset', t.at('donut.config.mjs'), ['extends', 0, '$env', 'ci', 'l', 0]],
    );
  },
);

scenario(
  'an object that extends itself, and a promise, are refused',
  {
    'cycle.cjs': 'const a = {}; a.extends = [a]; module.exports = { extends: a }',
    'promise.cjs': 'module.exports = { extends: [Promise.resolve({})] }',
  },
  async (t) => {
    await t.fails(() => t.load({ filePath: 'cycle.cjs' }), 'CYCLE', /cycle\.cjs/);
    await t.fails(() => t.load({ filePath: 'promise.cjs' }), 'INVALID', /"extends" is a promise/);
  },
);

scenario(
  'a preset that is named last wins over an earlier one that extends it, and a cycle between them is seen',
  {
    'off.json': { semi: 'off', l: [1] },
    'team.json': { extends: './off', semi: 'error' },
    'donut.config.json': { extends: ['./team', './off'] },
  },
  async (t) => {
    t.assert.deepEqual(await t.value(), { semi: 'off', l: [1] });
    t.write({ 'off.json': { extends: './team' } });
    await t.fails(t.load, 'CYCLE', /team\.json\n.*off\.json\n.*team\.json/);
  },
);

scenario(
  'a string as the key of package.json names a preset',
  { 'package.json': { donut: 'p' }, 'node_modules/p/index.js': 'exports.a = 1' },
  async (t) => {
    const { value, raw, filePath } = await t.load();
    t.assert.deepEqual([value, raw, filePath], [{ a: 1 }, 'p', t.at('package.json')]);
    await t.fails(() => t.load({ extends: false }), 'INVALID', /must be an object/);
  },
);

scenario(
  "in a package, the entry point comes before an rc file, and that before the package's key",
  {
    'donut.config.json': { extends: 'p' },
    'node_modules/p/package.json': { main: 'main.js', donut: { from: 'key' } },
    'node_modules/p/config/donut.config.json': { from: 'config/donut.config.json' },
    'node_modules/p/main.js': 'exports.from = "main.js"',
    'node_modules/p/.donutrc': { from: '.donutrc' },
  },
  async (t) => {
    for (const from of ['config/donut.config.json', 'main.js', '.donutrc']) {
      t.assert.deepEqual(await t.value(), { from });
      t.remove(`node_modules/p/${from}`);
    }
    t.assert.deepEqual(await t.value(), { from: 'key' });
  },
);

scenario(
  'extending an enclosing project takes its rc file, and does not run its program',
  { 'package.json': {}, 'index.js': 'throw new Error("ran")', '.donutrc': { a: 1 }, 'p/.donutrc': { extends: '..' } },
  async (t) => t.assert.deepEqual(await t.value({ cwd: t.at('p') }), { a: 1 }),
);

scenario(
  'an empty directory in node_modules neither hides a preset nor passes for one',
  { 'a/node_modules/p/': {}, 'a/.donutrc': { extends: 'p' }, 'node_modules/p/index.js': 'exports.a = 1' },
  async (t) => {
    t.assert.deepEqual(await t.value({ cwd: t.at('a') }), { a: 1 });
    t.remove('node_modules');
    await t.fails(() => t.load({ cwd: t.at('a') }), 'EXTENDS', /Install it/);
  },
);

scenario('an error about an entry of extends has its key path in the file', { 'empty.json': '' }, async (t) => {
  const cases = [
    ['a.json', { extends: './gone' }, 'EXTENDS', ['extends']],
    ['a.json', { extends: [{}, './empty'] }, 'EXTENDS', ['extends', 1]],
    ['a.json', { extends: [{ extends: [1] }] }, 'INVALID', ['extends', 0, 'extends', 0]],
    ['a.json', { $env: { ci: { extends: ['./a'] } } }, 'CYCLE', ['$env', 'ci', 'extends', 0]],
    ['a.json', { $env: { ci: 1 } }, 'INVALID', ['$env', 'ci']],
    ['package.json', { donut: { extends: ['gone'] } }, 'EXTENDS', ['donut', 'extends', 0]],
    ['package.json', { donut: 'gone' }, 'EXTENDS', ['donut']],
  ];
  for (const [filePath, content, code, keyPath] of cases) {
    t.write({ [filePath]: content });
    const error = await t.fails(() => t.load({ filePath, env: 'ci' }), code, new RegExp(filePath));
    t.assert.deepEqual([error.filePath, error.keyPath], [t.at(filePath), keyPath]);
  }
});

scenario(
  "under dataOnly, Plug'n'Play is not asked about the project's files, for which it would run .pnp.cjs",
  {
    'package.json': { imports: { '#p': 'p' } },
    'a.json': { extends: ['p', '#p'] },
    'store/donut.config.json': { a: 1 },
  },
  async (t) => {
    const asked = [];
    t.require('node:module').findPnpApi = (file) => asked.push(file) && { resolveToUnqualified: () => t.at('store') };
    t.write({ 'store/package.json': { main: 'donut.config.json' } });
    t.assert.deepEqual(await t.value({ filePath: 'a.json', dataOnly: true }), { a: 1 });
    t.assert.ok(!asked.includes(t.at('a.json')));
    await t.load({ filePath: 'a.json' });
    t.assert.ok(asked.includes(t.at('a.json')));
  },
);

test.run();
