import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json', 'yaml', 'rc'] });

scenario(
  'extra files lie under and over the nearest config, each with its presets, and are never SHADOWED',
  {
    'donut.config.json': { l: ['parent'] },
    'p/package.json': { donut: { l: ['key'] } },
    'p/donut.config.json': { extends: './base', l: ['config'] },
    'p/base.json': { l: ['base'] },
    'p/.donutrc.yaml': 'extends: ./own\nl: [rc]',
    'p/own.json': { l: ['own'] },
    'p/.donutrc.local': 'l: [local]',
    'p/empty.json': '',
    'p/src/.donutrc.local': 'l: [wrong]',
  },
  async (t) => {
    const observed = [];
    const options = {
      cwd: t.at('p/src'),
      extraFiles: { below: ['package.json'], above: ['.donutrc', 'absent', 'empty', '.donutrc.local', 'donut.config'] },
      onWarning: ({ message }) => t.assert.fail(message),
    };
    const config = await t.load({ ...options, cascade: true, observe: (path) => observed.push(path) });
    t.assert.deepEqual(config.value.l, ['parent', 'key', 'base', 'config', 'own', 'rc', 'local']);
    t.assert.deepEqual([config.filePath, await t.resolve(options)], Array(2).fill(t.at('p/donut.config.json')));
    t.assert.deepEqual(t.core.trace(config, ['l', 1])[0].keyPath, ['donut', 'l', 0]);
    t.assert.ok(observed.includes(t.at('p/absent.yml')));
    t.assert.ok(config.dependencies.includes(t.at('p/.donutrc.local')));
  },
);

scenario(
  'with no config, extra files start at cwd and do not stand in for one',
  { 'donut.config.local.json': { a: 1 } },
  async (t) => {
    const options = {
      extraFiles: { above: ['donut.config.local'] },
      onWarning: ({ message }) => t.assert.fail(message),
    };
    const { filePath, value } = await t.load({ ...options, mustExist: false });
    t.assert.deepEqual([filePath, value], [undefined, { a: 1 }]);
    await t.fails(() => t.load(options), 'NOT_FOUND', /Create one/);
    await t.fails(() => t.load({ extraFiles: { over: ['a'] } }), 'INVALID', /"extraFiles" must be/);
  },
);

scenario(
  'for a config in a subdirectory, an extra file is beside it, else in the directory that was searched',
  {
    '.config/donutrc': 'l: [config]',
    '.config/a.json': { l: ['near'] },
    'a.json': { l: ['far'] },
    'b.json': { l: ['b'] },
  },
  async (t) => t.assert.deepEqual((await t.value({ extraFiles: { above: ['a', 'b'] } })).l, ['config', 'near', 'b']),
);

scenario('dataOnly runs no extra file', { 'donut.config.json': {}, 'local.cjs': 'throw 1' }, async (t) => {
  await t.fails(() => t.load({ extraFiles: { above: ['local'] }, dataOnly: true }), 'UNTRUSTED', /local\.cjs/);
});

scenario(
  "the presets of overrides resolve from cwd, and lie over the config's own and under the config",
  {
    'p/donut.config.json': { extends: ['./a', './b'], l: ['config'] },
    'p/a.json': { l: ['a'] },
    'p/b.json': { l: ['b'] },
    'p/src/flag.json': { l: ['flag'] },
  },
  async (t) => {
    const cwd = t.at('p/src');
    const valueWith = (overrides, more) => t.value({ cwd, overrides, ...more });
    const presets = ['./flag', { l: ['inline'] }, '../a'];
    t.assert.deepEqual(await valueWith({ extends: presets, x: 1 }), {
      l: ['b', 'flag', 'inline', 'a', 'config'],
      x: 1,
    });
    t.assert.deepEqual(await valueWith({ extends: undefined }), { l: ['a', 'b', 'config'] });
    t.assert.deepEqual((await valueWith({ extends: '../donut.config.json' })).l, ['a', 'b', 'config']);
    t.assert.deepEqual(await valueWith({ extends: './flag' }, { stopDir: '.', mustExist: false }), { l: ['flag'] });
    t.assert.equal((await valueWith({ extends: './flag' }, { extends: false })).extends, './flag');
    await t.fails(() => valueWith({ extends: './gone' }), 'EXTENDS', /"\.\/gone", named in the overrides/);
    await t.fails(() => valueWith({ extends: 1 }), 'INVALID', /the overrides: "extends" must be/);
  },
);

scenario(
  'an env that is one typo from a block is a NEAR_MISS, unless a block has that name',
  { 'donut.config.json': { extends: './p', $env: { production: {}, qa1: {} } }, 'p.json': { $env: { qa2: {} } } },
  async (t) => {
    const heard = [];
    for (const env of ['prodution', 'Production', 'production', 'qa2', 'staging']) {
      await t.load({ env, onWarning: ({ code, filePath }) => heard.push([env, code, filePath]) });
    }
    t.assert.deepEqual(
      heard,
      ['prodution', 'Production'].map((env) => [env, 'NEAR_MISS', t.at('donut.config.json')]),
    );
  },
);

test.run();
