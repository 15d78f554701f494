import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json', 'yaml', 'rc'] });

scenario(
  'searchPlaces are tried in order, in place of the default names, and a manifest counts only with the key',
  {
    'package.json': {},
    'package.yaml': 'name: x\ndonut:\n  from: yaml',
    '.vscode/donut.json': { from: 'vscode' },
    'src/donut.config.json': { from: 'default' },
    'src/package.json': { donut: { from: 'unlisted' } },
  },
  async (t) => {
    const from = async (searchPlaces, more) => (await t.value({ searchPlaces, ...more })).from;
    t.assert.equal(await from(['package.json', 'package.yaml', '.vscode/donut.json']), 'yaml');
    t.assert.equal(await from(['./.vscode/donut.json', 'package.yaml'], { cwd: t.at('src') }), 'vscode');
    t.assert.equal(await from(['package.yaml', '.vscode/donut.json'], { packageKey: false }), 'vscode');
    const config = await t.load({ searchPlaces: ['package.yaml'] });
    t.assert.deepEqual(t.core.trace(config, ['from'])[0].keyPath, ['donut', 'from']);
    t.assert.equal((await t.value({ filePath: 'package.yaml' })).name, 'x');
  },
);

scenario('a place outside the directory is refused', {}, async (t) => {
  for (const place of ['../a.json', 'a/../../b', '/etc/a', 'C:\\a', '..\\a', 'config/', '.']) {
    await t.fails(() => t.load({ searchPlaces: [place] }), 'INVALID', /"searchPlaces", ".*" is not a file inside/);
  }
  await t.fails(() => t.load({ searchPlaces: '.donutrc' }), 'INVALID', /"searchPlaces" must be an array/);
});

scenario('warnings, errors and observe go by the same places', { '.git/': {} }, async (t) => {
  const options = { searchPlaces: ['package.json', '.vscode/donut.json', 'donut.json'], stopAt: ['.git'] };
  const observed = [];
  const observe = (path) => observed.push(path);
  const looked = /Looked for the key "donut" in package\.json, \.vscode\/donut\.json, donut\.json\./;
  await t.fails(() => t.load({ ...options, observe }), 'NOT_FOUND', looked);
  t.assert.deepEqual(
    observed,
    [...options.searchPlaces, '.git'].map((place) => t.at(place)),
  );

  const warningsWith = async (files) => {
    const heard = [];
    t.write(files);
    await t.load({ ...options, mustExist: false, onWarning: ({ code, filePath }) => heard.push([code, filePath]) });
    for (const file of Object.keys(files)) t.remove(file);
    return heard;
  };
  for (const file of ['.vscode/dount.json', 'donut.yaml', 'donut.config.js', '.donutrc']) {
    t.assert.deepEqual(await warningsWith({ [file]: '{}' }), [['NEAR_MISS', t.at(file)]]);
  }
  t.assert.deepEqual(await warningsWith({ 'donut.js': '', 'donut.json~': '', 'package.json': {} }), []);
  const rivals = { '.vscode/donut.json': {}, 'donut.json': {}, 'donut.config.json': {} };
  t.assert.deepEqual(await warningsWith(rivals), [['SHADOWED', t.at('donut.json')]]);
});

scenario(
  'under searchPlaces, a preset package gives its entry point first',
  {
    'donut.json': { extends: ['main', 'bare', './local'] },
    'node_modules/main/package.json': { main: 'entry.json' },
    'node_modules/main/entry.json': { l: ['entry'] },
    'node_modules/main/donut.json': { l: ['own'] },
    'node_modules/main/donut.config.json': { l: ['default'] },
    'node_modules/bare/donut.json': { l: ['bare'] },
    'local/donut.json': { l: ['local'] },
    'local/index.json': { l: ['index'] },
  },
  async (t) => t.assert.deepEqual(await t.value({ searchPlaces: ['donut.json'] }), { l: ['entry', 'bare', 'local'] }),
);

scenario(
  'the search starts at forFile, and paths from overrides still at cwd',
  { 'a/donut.config.json': { x: 1 } },
  async (t) => {
    const value = await t.value({ forFile: 'a/b/c.js', overrides: { out: 'o' }, pathKeys: ['out'] });
    t.assert.deepEqual(value, { x: 1, out: t.at('o') });
    t.assert.equal(await t.resolve({ forFile: t.url('a/c.js') }), t.at('a/donut.config.json'));
  },
);

test.run();
