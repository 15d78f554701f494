import { link, scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json', 'yaml', 'rc'] });

scenario(
  'under dataOnly, the search ends at the project',
  {
    'donut.config.json': { a: 1 },
    'repo/.git/': {},
    'repo/p/package.json': {},
    'package/package.json': {},
    'bare/': {},
  },
  async (t) => {
    for (const cwd of ['repo/p', 'package', 'bare']) {
      t.assert.deepEqual(await t.value({ cwd: t.at(cwd) }), { a: 1 });
      await t.fails(() => t.load({ cwd: t.at(cwd), dataOnly: true }), 'NOT_FOUND', /Cannot find/);
    }
    t.write({ 'repo/donut.config.json': { b: 2 } });
    t.assert.deepEqual(await t.value({ cwd: t.at('repo/p'), dataOnly: true, cascade: true }), { b: 2 });
  },
);

scenario(
  'under dataOnly, a preset outside the project is refused, however it is reached',
  {
    'app/.git/': {},
    'app/own.json': { a: 1 },
    'app/node_modules/installed/index.json': { a: 1 },
    'node_modules/hoisted/index.json': { a: 1 },
    'home/logins.json': { a: 1 },
    'home/package.json': '{ broken',
    'app/linked.json': link('home/logins.json'),
    'app/door': link('home'),
    'app/node_modules/linked': link('home'),
  },
  async (t) => {
    const load = (preset) => {
      t.write({ 'app/donut.config.json': { extends: preset } });
      return t.value({ cwd: t.at('app'), dataOnly: true });
    };
    for (const preset of ['./own', 'installed', 'hoisted']) t.assert.deepEqual(await load(preset), { a: 1 });
    for (const preset of ['../home/logins', t.url('home/logins.json'), './linked', './door/logins', './door', 'linked'])
      await t.fails(() => load(preset), 'UNTRUSTED', /outside the project/);
  },
);

for (const name of ['donut.config.json', 'package.json', 'local.json', '.env']) {
  scenario(
    `under dataOnly, a ${name} that links out of the project is refused`,
    { 'app/.git/': {}, 'home/file': '{}', [`app/${name}`]: link('home/file') },
    async (t) => {
      const plugins = [...t.options.plugins, t.use('plugin-env')({ files: ['.env'] })];
      const options = { cwd: t.at('app'), mustExist: false, extraFiles: { above: ['local'] }, plugins };
      await t.load(options);
      const error = await t.fails(
        () => t.load({ ...options, dataOnly: true }),
        'UNTRUSTED',
        /links to a place outside/,
      );
      t.assert.equal(error.filePath, t.at(`app/${name}`));
    },
  );
}

scenario(
  "under dataOnly, the caller's file, a mounted secret and the user's own config may lie outside",
  {
    'app/.git/': {},
    'app/linked.json': link('etc/c.json'),
    alias: link('app'),
    'etc/c.json': { a: 1 },
    'etc/d.json': { extends: './c' },
    'etc/secret': 'x',
    'home/donut/config.json': { extends: '../../etc/c' },
  },
  async (t) => {
    const load = (more) => t.value({ cwd: t.at('app'), dataOnly: true, ...more });
    Object.assign(process.env, { XDG_CONFIG_HOME: t.at('home'), DONUT_B_FILE: t.at('etc/secret') });
    const plugins = [t.use('plugin-env')({ fromFiles: true })];
    t.assert.deepEqual(await load({ filePath: '../etc/c.json', plugins }), { a: 1, b: 'x' });
    t.assert.deepEqual(await load({ global: true }), { a: 1 });
    for (const filePath of ['linked.json', '../alias/linked.json', '../etc/d.json'])
      await t.fails(() => load({ filePath }), 'UNTRUSTED', /outside the project/);
  },
);

const OTHER_USER = 65534;

for (const planted of ['donut.config.cjs', 'config', 'local.json', '.env']) {
  scenario(
    `another user's ${planted} in a shared directory above is refused`,
    {
      ...(planted === 'config' ? { 'config/donut.config.json': { a: 1 } } : { 'donut.config.cjs': 'exports.a = 1' }),
      'local.json': {},
      '.env': '',
      'mine/donut.config.json': {},
      'bare/': {},
    },
    async (t) => {
      const plugins = [...t.options.plugins, t.use('plugin-env')({ files: ['.env'] })];
      const options = { plugins, extraFiles: { above: ['local'] }, cascade: true };
      const load = (cwd) => t.value({ ...options, cwd: t.at(cwd) });
      t.fs.chownSync(t.at(planted), OTHER_USER, OTHER_USER);
      t.assert.deepEqual(await load('bare'), { a: 1 });

      t.fs.chmodSync(t.at(), 0o1777);
      for (const cwd of ['bare', 'mine']) await t.fails(() => load(cwd), 'UNTRUSTED', /belongs to another user/);
      t.assert.deepEqual(await load('.'), { a: 1 });
      t.fs.chownSync(t.at('bare'), OTHER_USER, OTHER_USER);
      t.assert.deepEqual(await load('bare'), { a: 1 });
    },
    { needs: 'root' },
  );
}

scenario(
  'a loader judges a config in a shared directory for each start',
  { 'donut.config.json': { a: 1 }, 'theirs/': {}, 'mine/': {} },
  async (t) => {
    t.fs.chmodSync(t.at(), 0o1777);
    for (const path of ['donut.config.json', 'theirs']) t.fs.chownSync(t.at(path), OTHER_USER, OTHER_USER);
    const loader = t.core.createLoader('donut', t.options);
    t.assert.deepEqual(loader.loadSync('theirs/a.js').value, { a: 1 });
    await t.fails(() => loader.loadSync('mine/a.js'), 'UNTRUSTED', /another user/);
    await t.fails(() => loader.resolveSync('mine'), 'UNTRUSTED', /another user/);
  },
  { needs: 'root', modes: ['sync'] },
);

test.run();
