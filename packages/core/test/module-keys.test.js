import { link, scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json'] });
const fails = 'throw new Error("imported")';

scenario(
  'a module resolves from the real file that names it, and nothing is imported',
  {
    'donut.config.json': { extends: 'base', plugins: ['./mine', './dir', 'glaze/sub', '#own', 'node:fs'] },
    'package.json': { imports: { '#own': './mine.cjs' } },
    'mine.cjs': fails,
    'dir/index.mjs': fails,
    'node_modules/base': link('store/node_modules/base'),
    'node_modules/glaze/package.json': { exports: { './sub': { require: './sub.cjs' } } },
    'node_modules/glaze/sub.cjs': fails,
    'store/node_modules/base/index.json': { plugins: ['glaze'] },
    'store/node_modules/glaze/package.json': { exports: { import: './i.mjs', require: './r.cjs' } },
    'store/node_modules/glaze/i.mjs': fails,
    'store/node_modules/glaze/donut.config.json': {},
  },
  async (t) => {
    const files = [
      'store/node_modules/glaze/i.mjs',
      'mine.cjs',
      'dir/index.mjs',
      'node_modules/glaze/sub.cjs',
      'mine.cjs',
    ];
    const { value, raw } = await t.load({ moduleKeys: ['plugins'], dataOnly: true });
    t.assert.deepEqual(value.plugins, [...files.map((file) => t.at(file)), 'node:fs']);
    t.assert.equal(raw.plugins[0], './mine');
  },
);

scenario('of a pair only the name is resolved, and other values stay', { 'a.js': '' }, async (t) => {
  const others = [false, { name: './a' }, () => {}, [() => {}, './a']];
  for (const pattern of ['l', 'l.*']) {
    const defaults = { l: [['./a', './b', { c: './a' }], './a', ...others] };
    const value = await t.value({ mustExist: false, defaults, moduleKeys: [pattern] });
    t.assert.deepEqual(value.l, [[t.at('a.js'), './b', { c: './a' }], t.at('a.js'), ...others]);
  }
});

scenario(
  "modules of overrides and variables start at cwd, and those of a schema's defaults at the root",
  { 'donut.config.json': {}, 'a.js': '', 'src/a.js': '' },
  async (t) => {
    const value = await t.value({
      cwd: t.at('src'),
      moduleKeys: ['*'],
      overrides: { a: './a' },
      plugins: [...t.options.plugins, { name: 'variables', addLayers: () => [{ name: 'B', value: { b: './a' } }] }],
      schema: { '~standard': { validate: (given) => ({ value: { ...given, c: './a' } }) } },
    });
    t.assert.deepEqual(value, { a: t.at('src/a.js'), b: t.at('src/a.js'), c: t.at('a.js') });
  },
);

scenario(
  'a missing module is an error with its file and key, and its places are observed',
  { 'donut.config.json': { extends: './p' }, 'p.json': { $env: { ci: { plugins: [['gone', {}]] } } } },
  async (t) => {
    const observed = [];
    const options = { moduleKeys: ['plugins'], observe: (path) => observed.push(path) };
    const error = await t.fails(
      () => t.load({ ...options, env: 'ci' }),
      'INVALID',
      /module "gone", named in .*p\.json/,
    );
    t.assert.deepEqual([error.filePath, error.keyPath], [t.at('p.json'), ['$env', 'ci', 'plugins', 0, 0]]);
    t.assert.ok(observed.includes(t.at('node_modules/gone')));
    t.assert.deepEqual(await t.value({ ...options, env: 'other' }), {});
  },
);

scenario('pathKeys expands ~/, keeps a leading !, and leaves a URL alone', { 'a/donut.config.json': {} }, async (t) => {
  Object.assign(process.env, { HOME: t.at('home'), USERPROFILE: t.at('home') });
  const urls = ['https://example.com/a', 's3://bucket/a', 'data:text/plain,a'];
  t.write({ 'a/donut.config.json': { l: ['~/x', '~', '~x', '!y/**', '!~/x', t.url('z'), ...urls] } });
  const { l } = await t.value({ cwd: t.at('a'), pathKeys: ['l'] });
  const negated = [`!${t.at('a/y/**')}`, `!${t.at('home/x')}`];
  t.assert.deepEqual(l, [t.at('home/x'), t.at('home'), t.at('a/~x'), ...negated, t.at('z'), ...urls]);
});

scenario(
  'a missing module is an error only if the merge keeps it',
  {
    'donut.config.json': { extends: './p', parser: './gone-too', plugins: ['./gone-too'] },
    'p.json': { parser: 'gone', plugins: [['gone', {}]] },
    'gone-too.js': '',
  },
  async (t) => {
    const options = { moduleKeys: ['parser', 'plugins'] };
    const found = t.at('gone-too.js');
    t.assert.deepEqual(await t.value({ ...options, arrays: 'replace' }), { parser: found, plugins: [found] });
    const error = await t.fails(() => t.load(options), 'INVALID', /module "gone"/);
    t.assert.deepEqual([error.filePath, error.keyPath], [t.at('p.json'), ['plugins', 0, 0]]);
  },
);

test.run();
