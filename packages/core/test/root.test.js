import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json', 'yaml', 'rc'] });

scenario(
  'the root is the directory in which the search found the config, wherever it started',
  {
    'a/.config/donutrc.json': {},
    'b/config/donut.config.json': {},
    'c/config/package.json': {},
    'c/config/donut.config.json': {},
    'd/.vscode/donut.json': {},
  },
  async (t) => {
    const roots = { 'a/x/y': 'a', 'a/.config': 'a', b: 'b', 'b/config/x': 'b', c: 'c', 'c/config': 'c/config' };
    const loader = t.core.createLoader('donut', t.options);
    for (const [cwd, root] of Object.entries(roots)) {
      t.assert.equal((await t.load({ cwd: t.at(cwd) })).root, t.at(root));
      t.assert.equal(loader.loadSync(cwd).root, t.at(root));
    }
    t.assert.equal(loader.loadSync('b'), loader.loadSync('b/config'));
    t.assert.equal((await t.load({ forFile: 'd/x.js', searchPlaces: ['.vscode/donut.json'] })).root, t.at('d'));
  },
);

scenario(
  'under filePath or with no config, it is the package or repository around cwd, up to the end of the search',
  { 'package.json': {}, 'r/.git/': {}, 'r/p/package.json': {}, 'r/p/a/.mark': '', 'r/p/a/b/': {}, 'ci/c.json': {} },
  async (t) => {
    for (const more of [{ mustExist: false, defaults: {} }, { filePath: t.at('ci/c.json') }]) {
      const rootOf = async (cwd, options) => (await t.load({ cwd: t.at(cwd), ...more, ...options })).root;
      t.assert.equal(await rootOf('r/p/a/b'), t.at('r/p'));
      t.assert.equal(await rootOf('r/x'), t.at('r'));
      t.assert.equal(await rootOf('r/p/a/b', { stopDir: '..' }), t.at('r/p/a'));
      t.assert.equal(await rootOf('r/p/a/b', { stopAt: ['.mark'] }), t.at('r/p/a'));
    }
  },
);

scenario(
  'with no config, extra files start at the root',
  { 'package.json': {}, 'donut.local.json': { a: 1 }, 'src/': {} },
  async (t) => {
    const options = { cwd: t.at('src'), mustExist: false, extraFiles: { above: ['donut.local'] } };
    t.assert.deepEqual(await t.value(options), { a: 1 });
  },
);

scenario(
  'under cascade, each config lies between its own extra files, and the root is that of the nearest',
  {
    'base.json': { l: [1] },
    '.config/donutrc.json': { l: [2] },
    'local.json': { l: [3] },
    'p/base.json': { l: [4] },
    'p/donut.config.json': { l: [5] },
    'p/local.json': { l: [6] },
    'last.json': { l: [7] },
  },
  async (t) => {
    const extraFiles = { below: ['base'], above: ['local', t.at('last')] };
    const { value, root } = await t.load({ cwd: t.at('p'), cascade: true, extraFiles });
    t.assert.deepEqual([value.l, root], [[1, 2, 3, 4, 5, 6, 7], t.at('p')]);
  },
);

scenario(
  "a package of moduleKeys is sought from the naming file, then from the project's config, then from cwd",
  {
    'shared/p.json': { plugins: ['a', 'b', 'c'] },
    'shared/node_modules/a/index.js': '',
    'app/donut.config.json': { extends: '../shared/p' },
    ...Object.fromEntries(['a', 'b'].map((name) => [`app/node_modules/${name}/index.js`, ''])),
    ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`run/node_modules/${name}/index.js`, ''])),
  },
  async (t) => {
    const { plugins } = await t.value({ cwd: t.at('run'), forFile: '../app/x.js', moduleKeys: ['plugins'] });
    const expected = ['shared/node_modules/a', 'app/node_modules/b', 'run/node_modules/c'];
    t.assert.deepEqual(
      plugins,
      expected.map((path) => t.at(`${path}/index.js`)),
    );
  },
);

test.run();
