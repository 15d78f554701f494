import { link, scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json'] });

scenario(
  'the first directory that holds an entry of stopAt, as a file or a directory, is the last searched',
  { 'donut.config.json': { a: 1 }, 'clone/.git/': {}, 'clone/src/': {}, 'tree/.git': 'gitdir: x', 'tree/src/': {} },
  async (t) => {
    for (const root of ['clone', 'tree']) {
      const options = { cwd: t.at(`${root}/src`), stopAt: ['.hg', '.git'] };
      await t.fails(() => t.load(options), 'NOT_FOUND', /up to the first directory that holds \.hg or \.git/);
      t.write({ [`${root}/donut.config.json`]: { b: 2 } });
      t.assert.deepEqual(await t.value({ ...options, cascade: true }), { b: 2 });
    }
    await t.fails(() => t.load({ stopAt: '.git' }), 'INVALID', /"stopAt" must be an array/);
  },
);

scenario('observe hears where an entry of stopAt could appear', { 'donut.config.json': {}, 'p/': {} }, async (t) => {
  const observed = [];
  await t.load({ cwd: t.at('p'), stopAt: ['.git'], observe: (path) => observed.push(path) });
  t.assert.ok(observed.includes(t.at('p/.git')));
});

scenario(
  'stopDir holds where it or cwd is spelt through a symlink',
  { 'donut.config.json': { a: 1 }, 'real/p/src/': {}, root: link('real/p'), inner: link('real/p/src') },
  async (t) => {
    for (const [cwd, stopDir] of [
      ['real/p/src', 'root'],
      ['root/src', 'real/p'],
      ['inner', 'real/p'],
    ]) {
      t.assert.equal(await t.resolve({ cwd: t.at(cwd), stopDir: t.at(stopDir), mustExist: false }), undefined, cwd);
    }
    t.write({ 'real/p/donut.config.json': { b: 2 } });
    t.assert.deepEqual(await t.value({ cwd: t.at('root/src'), stopDir: t.at('real/p'), cascade: true }), { b: 2 });
  },
);

scenario(
  'a stopDir whose name starts the same is another directory',
  { 'donut.config.json': {}, 'app2/': {}, 'app/': {} },
  async (t) => {
    t.assert.equal(await t.resolve({ cwd: t.at('app2'), stopDir: t.at('app') }), t.at('donut.config.json'));
  },
);

scenario(
  'with no usable home directory, global reads XDG_CONFIG_HOME and never the working directory',
  { 'p/donut.config.json': { a: 1 }, 'w/.config/donut/config.json': { wrong: 1 }, 'xdg/donut/config.json': { b: 2 } },
  async (t) => {
    process.chdir(t.at('w'));
    const options = { cwd: t.at('p'), global: true };
    // What Node gives for HOME="", for a relative HOME, and for a user with no entry in passwd.
    for (const homedir of [() => '', () => '.', () => t.assert.fail('uv_os_homedir returned ENOENT')]) {
      t.require('node:os').homedir = homedir;
      Object.assign(process.env, { XDG_CONFIG_HOME: '', APPDATA: '' });
      t.assert.deepEqual(await t.value(options), { a: 1 });
      process.env.XDG_CONFIG_HOME = t.at('xdg');
      t.assert.deepEqual(await t.value(options), { a: 1, b: 2 });
    }
  },
);

test.run();
