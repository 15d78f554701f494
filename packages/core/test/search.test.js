import { link, scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json', 'rc'] });
const cjs = 'module.exports = { a: 1 }';

scenario(
  'the nearest config wins',
  { 'a/b/c/': {}, 'a/donut.config.json': { a: 1 }, 'donut.config.js': cjs },
  async (t) => {
    t.assert.equal(await t.resolve({ cwd: t.at('a/b/c') }), t.at('a/donut.config.json'));
  },
);

scenario('names are tried in order: stem, extension, subfolder, package.json', {}, async (t) => {
  const order = [
    'donut.config.js',
    'donut.config.cjs',
    'donut.config.mjs',
    'donut.config.json',
    'donutrc.js',
    'donutrc.json',
    'donutrc',
    '.donutrc.json',
    'config/donut.config.js',
    'config/donutrc.json',
    '.config/donutrc.json',
    'package.json',
  ];
  t.write(Object.fromEntries(order.map((name) => [name, { donut: {} }])));
  for (const name of order) {
    t.assert.equal(await t.resolve(), t.at(name));
    t.remove(name);
  }
});

scenario(
  'cwd is a directory, a file, a missing path, a URL or a relative path',
  { 'donut.config.js': cjs, 'src/a.js': '' },
  async (t) => {
    process.chdir(t.at('src'));
    const url = t.require('node:url').pathToFileURL(t.at('src'));
    for (const cwd of [
      t.at('src/a.js'),
      t.at('src/a.js/below'),
      t.at('new/deep/file.js'),
      url,
      url.href,
      '.',
      '',
      undefined,
      null,
    ]) {
      t.assert.equal(await t.resolve({ cwd }), t.at('donut.config.js'));
    }
  },
);

scenario(
  'a directory named like a config and a file named config are passed over',
  { 'p/donut.config.js/': {}, 'p/package.json/': {}, 'p/config': '', 'donut.config.js': cjs },
  async (t) => {
    t.assert.equal(await t.resolve({ cwd: t.at('p') }), t.at('donut.config.js'));
  },
);

scenario('a broken package.json counts only where it has the key', { 'donut.config.js': cjs }, async (t) => {
  const cwd = t.at('p');
  for (const manifest of [
    '{ "name": <%= name %> }',
    '{ "name": "donut", "donut-x": ',
    '',
    Buffer.from('{"author":"é"}', 'latin1'),
    'null',
  ]) {
    t.write({ 'p/package.json': manifest });
    t.assert.equal(await t.resolve({ cwd }), t.at('donut.config.js'));
  }
  for (const manifest of ['{ "donut": {', '{ “donut”: {} }', Buffer.from('{"donut":{"a":"é"}}', 'latin1')]) {
    t.write({ 'p/package.json': manifest });
    await t.fails(() => t.resolve({ cwd }), 'PARSE', /p.package\.json:1:/);
  }
});

scenario(
  'a directory that cannot be listed neither ends the search nor hides its config',
  { 'home/me/': {}, 'donut.config.json': { a: 1 } },
  async (t) => {
    const asOwner = (action) => {
      const user = process.geteuid();
      process.seteuid(process.getuid());
      action();
      process.seteuid(user);
    };
    asOwner(() => t.fs.chmodSync(t.at('home'), 0o311));
    t.assert.throws(() => t.fs.readdirSync(t.at('home')), { code: 'EACCES' });
    t.assert.equal(await t.resolve({ cwd: t.at('home/me') }), t.at('donut.config.json'));
    asOwner(() => t.write({ 'home/donut.config.json': {} }));
    t.assert.equal(await t.resolve({ cwd: t.at('home/me') }), t.at('home/donut.config.json'));
    asOwner(() => t.fs.chmodSync(t.at('home/donut.config.json'), 0));
    await t.fails(
      () => t.load({ cwd: t.at('home/me'), mustExist: false }),
      'INVALID',
      /donut\.config\.json: permission is denied/,
    );
    asOwner(() => t.fs.chmodSync(t.at('home'), 0o755));
  },
  { unprivileged: true },
);

scenario(
  'a broken link with the name of a config is an error',
  { 'p/donut.config.js': link('gone.js'), 'donut.config.js': cjs },
  async (t) => {
    await t.fails(() => t.load({ cwd: t.at('p') }), 'INVALID', /link to a missing file/);
  },
);

scenario(
  'accept goes first, picks only on true, and never picks a directory',
  { 'a.cjs/': {}, 'b.cjs': cjs, 'donut.config.js': cjs },
  async (t) => {
    const inProject = (name, { directory }) => directory === t.at() && name.endsWith('.cjs');
    t.assert.equal(await t.resolve({ accept: inProject }), t.at('b.cjs'));
    t.assert.equal(await t.resolve({ accept: () => 'yes' }), t.at('donut.config.js'));
    await t.fails(
      () => t.resolve({ accept: () => false, acceptOnly: true }),
      'NOT_FOUND',
      /a file that the tool accepts/,
    );
    await t.assert.rejects(t.resolve({ accept: () => t.assert.fail('mine') }), /mine/);
  },
);

scenario(
  'filePath is relative to cwd, and never falls back on a search',
  { 'x/mine.cjs': cjs, 'donut.config.js': cjs, 'package.json': { name: 'x' } },
  async (t) => {
    t.assert.equal(await t.resolve({ filePath: 'x/mine.cjs' }), t.at('x/mine.cjs'));
    t.assert.equal(await t.resolve({ filePath: './x/mine.cjs', cwd: t.at('package.json') }), t.at('x/mine.cjs'));
    await t.fails(() => t.load({ filePath: 'typo.cjs' }), 'NOT_FOUND', /typo\.cjs: there is no such file/);
    await t.fails(() => t.load({ filePath: 'package.json' }), 'NOT_FOUND', /no key "donut"/);
    t.assert.equal(await t.load({ filePath: 'typo.cjs', mustExist: false }), undefined);
  },
);

scenario('stopDir is the last directory searched', { 'r/p/': {}, 'donut.config.js': cjs }, async (t) => {
  const cwd = t.at('r/p');
  await t.fails(() => t.resolve({ cwd, stopDir: '..' }), 'NOT_FOUND', /up to .*r\./);
  t.assert.equal(await t.resolve({ cwd, stopDir: `${t.at()}/` }), t.at('donut.config.js'));
});

scenario(
  'packageKey is a name, a key path or false',
  { 'package.json': { donut: { a: 1 }, 'a.b': { a: 2 }, tools: { donut: { a: 3 } } } },
  async (t) => {
    t.assert.deepEqual(await t.value(), { a: 1 });
    t.assert.deepEqual(await t.value({ packageKey: 'a.b' }), { a: 2 });
    t.assert.deepEqual(await t.value({ packageKey: ['tools', 'donut'] }), { a: 3 });
    t.assert.deepEqual(await t.value({ filePath: 'package.json' }), { a: 1 });
    for (const packageKey of [false, 'constructor'])
      t.assert.equal(await t.value({ packageKey, mustExist: false }), undefined);
  },
);

scenario('not found names what was looked for, from where, and a near miss', { 'src/': {} }, async (t) => {
  const search = () => t.load({ cwd: t.at('src'), plugins: [] });
  await t.fails(
    search,
    'NOT_FOUND',
    /in .*src or above/,
    /donut\.config \(\.js, \.cjs, \.mjs\)/,
    /"donut" in package\.json/,
  );
  const misses = {
    'donut.config.yaml': /plugin-yaml/,
    'config/donut.config.ts': /plugin-typescript/,
    '.donutrc.json': /plugin-rc and @proloader\/plugin-json/,
    ...(t.has('case-sensitive names') && { 'Donut.config.js': /name must be donut\.config\.js/ }),
    'donut.config.js.txt': /no plugin reads its extension/,
  };
  for (const [name, hint] of Object.entries(misses)) {
    t.write({ [name]: '' });
    t.assert.ok((await t.fails(search, 'NOT_FOUND', hint)).message.includes(t.at(name)));
    t.remove(name);
  }
});

scenario('resolve runs nothing', { 'donut.config.js': 'globalThis.ran = true' }, async (t) => {
  t.assert.equal(await t.resolve(), t.at('donut.config.js'));
  t.assert.equal(globalThis.ran, undefined);
});

test.run();
