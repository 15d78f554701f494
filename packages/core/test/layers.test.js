import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json', 'rc'] });

scenario(
  'a file replaces an array of defaults, and overrides replace all',
  { 'p.json': { l: [1], m: [1] }, 'donut.config.json': { extends: './p', l: [2], m: [2], port: 1 } },
  async (t) => {
    const { value, layers } = await t.load({
      defaults: { l: [0], o: { a: 0 } },
      overrides: { m: [3], o: { b: 3 }, port: undefined },
    });
    t.assert.deepEqual(value, { l: [1, 2], m: [3], o: { a: 0, b: 3 }, port: 1 });
    t.assert.deepEqual(
      layers.map(({ kind }) => kind),
      ['defaults', 'preset', 'file', 'overrides'],
    );
  },
);

scenario(
  'defaults stand in for a missing or empty file only under mustExist: false',
  { 'empty/donut.config.json': '' },
  async (t) => {
    const defaults = { o: { a: 1 } };
    for (const cwd of [t.at(), t.at('empty')]) {
      await t.fails(() => t.load({ cwd, defaults }), 'NOT_FOUND', /Cannot find a donut config/);
      const { filePath, value } = await t.load({ cwd, defaults, mustExist: false });
      t.assert.deepEqual([filePath, value], [undefined, defaults]);
      t.assert.notEqual(value.o, defaults.o);
    }
  },
);

scenario(
  'a config that is an array ignores defaults and refuses overrides',
  { 'donut.config.json': [1] },
  async (t) => {
    t.assert.deepEqual(await t.value({ defaults: { a: 1 } }), [1]);
    await t.fails(() => t.load({ overrides: { a: 1 } }), 'INVALID', /the overrides over .*donut\.config\.json/);
  },
);

scenario(
  'arrays: replace takes the highest list',
  { 'p.json': { rule: [2, 'always'] }, 'donut.config.json': { extends: './p', rule: [0] } },
  async (t) => {
    t.assert.deepEqual(await t.value({ arrays: 'replace' }), { rule: [0] });
  },
);

scenario(
  'an $env block lies over its own file, and may name presets',
  {
    'ci.json': { d: 4 },
    'p.json': { $env: { ci: { a: 5, b: 2 } } },
    'donut.config.json': { extends: './p', a: 1, $env: { ci: { extends: './ci', c: 3 }, bad: 1 } },
  },
  async (t) => {
    const { value, layers } = await t.load({ env: 'ci' });
    t.assert.deepEqual(value, { a: 1, b: 2, c: 3, d: 4 });
    t.assert.deepEqual(layers.at(-1), {
      kind: 'file',
      filePath: t.at('donut.config.json'),
      env: 'ci',
      value: { c: 3 },
    });
    t.assert.deepEqual(await t.value({ env: 'constructor' }), { a: 1 });
    t.assert.ok('$env' in (await t.value()));
    await t.fails(
      () => t.load({ env: 'bad' }),
      'INVALID',
      /donut\.config\.json: "\$env\.bad" must be an object, not a number/,
    );
  },
);

const tree = {
  'donut.config.cjs': 'throw new Error("above the root")',
  'r/base.json': { l: ['base'] },
  'r/config/donut.config.json': { root: true, extends: '../base', l: ['r'] },
  'r/empty/donut.config.json': '',
  'r/empty/p/package.json': { donut: { extends: '../../base', l: ['p'] } },
};

scenario('cascade merges up to root: true, with a shared preset once', tree, async (t) => {
  const cwd = t.at('r/empty/p');
  const { value, filePath } = await t.load({ cwd, cascade: true });
  t.assert.deepEqual([value, filePath], [{ l: ['base', 'r', 'p'] }, t.at('r/empty/p/package.json')]);
  t.assert.deepEqual(await t.value({ cwd, cascade: true, stopDir: cwd }), { l: ['base', 'p'] });
  t.assert.equal((await t.value({ cwd: t.at('r') })).root, true);
});

scenario(
  'global lies under the project, from XDG, ~/.config or the home directory',
  {
    'xdg/donut/config.json': { from: 'xdg', a: 0 },
    'home/.config/donut/config.json': { from: 'config' },
    'home/.donutrc': { from: 'home', l: [1] },
    'home/p/': {},
    'p/donut.config.json': { a: 1 },
  },
  async (t) => {
    const options = { cwd: t.at('p'), global: true };
    Object.assign(process.env, { HOME: t.at('home'), XDG_CONFIG_HOME: t.at('xdg') });
    Object.assign(process.env, { USERPROFILE: t.at('home'), APPDATA: t.at('home/.config') });
    t.assert.deepEqual(await t.value(options), { from: 'xdg', a: 1 });
    t.assert.deepEqual(await t.value({ cwd: t.at('p') }), { a: 1 });
    t.assert.equal(await t.resolve({ global: true }), t.at('xdg/donut/config.json'));
    t.assert.deepEqual(
      (await t.load({ global: true })).layers.map(({ kind }) => kind),
      ['global'],
    );
    await t.fails(() => t.load({ global: true, filePath: 'typo.json' }), 'NOT_FOUND', /typo\.json/);
    delete process.env.XDG_CONFIG_HOME;
    t.assert.equal((await t.value(options)).from, 'config');
    t.remove('home/.config');
    t.assert.equal((await t.value(options)).from, 'home');
    t.assert.deepEqual((await t.value({ cwd: t.at('home/p'), global: true })).l, [1]);
  },
);

scenario(
  'dataOnly loads data, and runs no config, preset or hook for code',
  { 'a.json': { a: 1 }, 'x.cjs': 'globalThis.ran = true', 'x.hook': 'x', 'b.json': { extends: './x.cjs' } },
  async (t) => {
    const plugins = [{ name: 'hook', extensions: ['hook'], register: (file) => t.assert.match(file, /json$/) }];
    t.assert.deepEqual(await t.value({ filePath: 'a.json', dataOnly: true }), { a: 1 });
    for (const filePath of ['x.cjs', 'b.json', 'x.hook']) {
      await t.fails(
        () => t.load({ filePath, plugins, dataOnly: true }),
        'UNTRUSTED',
        /x\.(cjs|hook): it would have to run as code/,
      );
    }
    t.assert.equal(globalThis.ran, undefined);
  },
);

scenario(
  'explain lists the layers that set a key, and the layer of an array item',
  {
    'p.json': { s: { port: 2 }, l: ['a', { b: 1 }] },
    'donut.config.json': { extends: './p', s: { host: 'h' }, l: ['c'] },
  },
  async (t) => {
    const config = await t.load({ defaults: { s: { port: 1 }, l: ['z'] }, overrides: { other: 1 } });
    const preset = (value) => ({ kind: 'preset', filePath: t.at('p.json'), value });
    t.assert.deepEqual(t.core.explain(config, ['s', 'port']), [{ kind: 'defaults', value: 1 }, preset(2)]);
    t.assert.deepEqual(t.core.explain(config, ['l', 1, 'b']), [preset(1)]);
    t.assert.deepEqual(
      t.core.explain(config, ['l', 2]).map(({ kind, value }) => [kind, value]),
      [['file', 'c']],
    );
    t.assert.deepEqual(t.core.explain(config, ['s', 'toString']), []);
    await t.fails(() => t.core.explain(config, 's.port'), 'INVALID', /array of keys/);
  },
);

scenario('a wrong option is refused by name', { 'donut.config.json': {} }, async (t) => {
  const wrong = {
    cwd: 1,
    filePath: {},
    stopDir: new URL('https://example.com'),
    mustExist: 'no',
    accept: true,
    merge: {},
    plugins: {},
    packageKey: [],
    extends: 'x',
    arrays: 'merge',
    defaults: [],
    overrides: 1,
    env: true,
    cascade: 1,
    global: 'yes',
    schema: {},
    dataOnly: 0,
    observe: 1,
  };
  for (const [name, value] of Object.entries(wrong))
    await t.fails(() => t.load({ [name]: value }), 'INVALID', new RegExp(`option "${name}" must be`));
  for (const [name, meant] of [
    ['mustExists', 'mustExist'],
    ['filepath', 'filePath'],
    ['default', 'defaults'],
    ['shcema', 'schema'],
    ['mergeRule', 'mergeRules'],
    ['searchplaces', 'searchPlaces'],
    ['onWarnings', 'onWarning'],
  ]) {
    await t.fails(
      () => t.load({ [name]: true }),
      'INVALID',
      new RegExp(`no option "${name}". Did you mean "${meant}"`),
    );
  }
  await t.fails(() => t.load({ acceptOnly: true }), 'INVALID', /"acceptOnly" needs "accept"/);
  await t.fails(() => t.load({ defaults: { extends: 'x' } }), 'INVALID', /"defaults" cannot hold "extends"/);
  await t.fails(() => t.core.load(), 'INVALID', /namespace/);
  t.assert.deepEqual(await t.value({ verbose: true }), {});
});

scenario(
  'env: undefined drops $env, and applies no block',
  { 'donut.config.json': { a: 1, $env: { undefined: { a: 2 } } } },
  async (t) => {
    t.assert.deepEqual(await t.value({ env: undefined }), { a: 1 });
  },
);

test.run();
