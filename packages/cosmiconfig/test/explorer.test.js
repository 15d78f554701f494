import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { link, packageEntry, run, utf16le } from '@proloader/devkit';
import { test } from 'uvu';
import { explorerScenarios } from './support/explorers.js';

const scenario = explorerScenarios(test);
const require = createRequire(import.meta.url);

test('the exports, default places and loaders are those of cosmiconfig', () => {
  const describe = (api) => [
    Object.keys(api).sort(),
    [api.getDefaultSearchPlaces('donut'), api.getDefaultSearchPlacesSync('donut')],
    [api.globalConfigSearchPlaces, api.globalConfigSearchPlacesSync],
    [api.defaultLoaders, api.defaultLoadersSync].map((loaders) => [Object.keys(loaders), Object.isFrozen(loaders)]),
  ];
  assert.deepEqual(describe(require(packageEntry('cosmiconfig'))), describe(require('cosmiconfig')));
});

test('an ES module can import the names, or the whole as its default', () => {
  const code = `import all, { cosmiconfig } from '@proloader/cosmiconfig'; console.log(all.cosmiconfig === cosmiconfig)`;
  assert.equal(run(import.meta.dirname, [process.execPath, '--input-type=module', '-e', code]).stdout, 'true\n');
});

scenario(
  'a parser is loaded only for a file that needs it',
  { '.donutrc.json': '{}', 'a.yaml': 'a: 1' },
  async (t) => {
    const parsers = () => [
      ...new Set(Object.keys(t.require.cache).flatMap((file) => /js-yaml|parse-json|oxc-transform/.exec(file) ?? [])),
    ];
    await t.create().search();
    t.assert.deepEqual(parsers(), []);
    await t.config('a.yaml');
    t.assert.deepEqual(parsers(), ['js-yaml']);
  },
  { ownProcess: true },
);

scenario(
  'each strategy ends where it should',
  { '.donutrc': 'top', 'app/package.json': {}, 'app/src/index.css': '', 'app/lib/.donutrc': 'near' },
  async ({ assert, create }) => {
    const find = async (options, from) => (await create(options).search(from))?.config;
    assert.equal(await find({}, 'app/lib'), 'near');
    assert.equal(await find({}, 'app/src'), undefined);
    assert.equal(await find({ stopDir: undefined }, 'app/src'), undefined);
    assert.equal(await find({ searchStrategy: 'project' }, 'app/src'), undefined);
    assert.equal(await find({ stopDir: 'app' }, 'app/src'), undefined);
    assert.equal(await find({ stopDir: '.' }, 'app/src/index.css'), 'top');
  },
);

scenario('the methods work unbound', { '.donutrc': 'a: 1' }, async ({ assert, at, create, write }) => {
  const { search, load, clearCaches } = create();
  assert.deepEqual(await search(), { config: { a: 1 }, filepath: at('.donutrc') });
  write({ '.donutrc': 'a: 2' });
  assert.deepEqual([(await search()).config, (await load('.donutrc')).config], [{ a: 1 }, { a: 2 }]);
  clearCaches();
  assert.deepEqual((await search()).config, { a: 2 });
});

scenario('an option that is undefined keeps its default', { '.donutrc': '1' }, async ({ assert, create }) => {
  const { search } = create({ searchPlaces: undefined, transform: undefined, cache: undefined, loaders: undefined });
  assert.equal((await search()).config, 1);
  assert.equal(await search(), await search());
});

scenario(
  'searches that overlap share one async load and one transform',
  { '.donutrc': 'text', 'a/': {}, 'b/': {} },
  async ({ assert, create }) => {
    const calls = [];
    const noExt = async (_path, content) => calls.push('load') && content;
    const transform = async ({ config }) => calls.push('transform') && config.toUpperCase();
    const { search } = create({ stopDir: '.', loaders: { noExt }, transform });
    assert.deepEqual(await Promise.all([search('a'), search('b'), search()]), ['TEXT', 'TEXT', 'TEXT']);
    assert.deepEqual(calls, ['load', 'transform']);
  },
  { modes: ['async'] },
);

scenario(
  'a search passes over a file that it may not read',
  { '.donutrc': '1', '.donutrc.json': '2' },
  async ({ assert, create, fs, thrown }) => {
    const { search, load } = create();
    fs.chmodSync('.donutrc', 0);
    if (process.getuid() === 0) process.seteuid(65534);
    assert.equal((await search()).config, 2);
    assert.equal((await thrown(() => load('.donutrc'))).code, 'EACCES');
  },
  { ownProcess: true, needs: 'permissions' },
);

scenario(
  'a symlink keeps its own path, and a broken one is passed over',
  { '.donutrc': link('gone'), '.donutrc.json': link('shared/a.json'), 'shared/a.json': '1' },
  async ({ assert, at, create }) =>
    assert.deepEqual(await create().search(), { config: 1, filepath: at('.donutrc.json') }),
  { needs: 'symlinks' },
);

scenario(
  'data loads with a byte-order mark, in UTF-16, and with a Latin-1 comment',
  { 'a.json': '\uFEFF{"a":1}', 'b.json': utf16le('{"a":1}'), 'c.yaml': Buffer.from('# café\na: 1', 'latin1') },
  async ({ assert, config }) => {
    for (const file of ['a.json', 'b.json', 'c.yaml']) assert.deepEqual(await config(file), { a: 1 });
  },
);

scenario(
  '$import joins arrays and merges objects, and the last file wins',
  {
    'a.yaml': '$import: [base/b.json, base/c.cjs]\nlist: [a]',
    'base/b.json': { list: ['b'], deep: { b: 1, c: 1 } },
    'base/c.cjs': 'exports.deep = { c: 2 }',
  },
  async ({ assert, config, create }) => {
    assert.deepEqual(await config('a.yaml'), { list: ['b', 'a'], deep: { b: 1, c: 2 } });
    assert.deepEqual((await create({ mergeImportArrays: false }).load('a.yaml')).config.list, ['a']);
  },
);

scenario(
  '$import changes neither a shared module nor a prototype',
  {
    'a.json': '{ "$import": "node_modules/base/index.js", "deep": { "b": 2 }, "__proto__": { "polluted": 1 } }',
    'node_modules/base/index.js': 'exports.deep = { a: 1 }',
  },
  async ({ assert, config, require }) => {
    const shared = require('base');
    assert.deepEqual(await config('a.json'), { deep: { a: 1, b: 2 } });
    assert.deepEqual([shared, {}.polluted], [{ deep: { a: 1 } }, undefined]);
  },
);

scenario(
  "the meta config adds the user's places, and may hold the config itself",
  { '.config/config.yml': 'cosmiconfig: { searchPlaces: ["{name}.yml"] }', 'donut.yml': 'user', '.donutrc': 'tool' },
  async ({ assert, at, create, write }) => {
    assert.equal((await create().search()).config, 'user');
    write({ '.config/config.yml': 'donut: shared' });
    assert.deepEqual(await create().search(), { config: 'shared', filepath: at('.config/config.yml') });
  },
);

test.run();
