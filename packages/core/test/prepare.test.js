import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json'] });

scenario(
  'prepare rewrites each config and preset after its factory and before extends, and may be given a string',
  {
    'donut.config.mjs': 'export default () => ({ presets: ["./a", { presets: ["./c"] }] })',
    'a.json': '"./b"',
    'b.json': { b: 1 },
    'c.json': { c: 1 },
  },
  async (t) => {
    const calls = [];
    const prepare = (value, context) => {
      calls.push(context);
      if (typeof value === 'string') return { extends: value };
      return value.presets && { extends: value.presets };
    };
    t.assert.deepEqual(await t.value({ plugins: [...t.options.plugins, { name: 'short', prepare }] }), { b: 1, c: 1 });
    const presets = ['a.json', 'b.json', 'donut.config.mjs', 'c.json'];
    t.assert.deepEqual(calls, [
      { filePath: t.at('donut.config.mjs'), kind: 'file' },
      ...presets.map((file) => ({ filePath: t.at(file), kind: 'preset' })),
    ]);
    await t.fails(() => t.load({ filePath: 'a.json' }), 'INVALID', /must be an object/);
  },
);

scenario(
  'a hook that changes its argument leaves raw as written, and a module as it was',
  { 'a.json': { o: { n: 1 }, l: [{ n: 1 }] }, 'a.mjs': 'export default { o: { n: 1 } }' },
  async (t) => {
    const prepare = (value) => {
      value.o.n++;
      for (const item of value.l ?? []) item.n++;
    };
    const plugins = [...t.options.plugins, { name: 'count', prepare }];
    const { raw, value } = await t.load({ filePath: 'a.json', plugins });
    t.assert.deepEqual([raw.o.n, raw.l[0].n, value.o.n, value.l[0].n], [1, 1, 2, 2]);
    for (const _ of [1, 2]) t.assert.equal((await t.value({ filePath: 'a.mjs', plugins })).o.n, 2);
  },
);

scenario(
  'under prepare, what a preset and a config share is still merged with itself unchanged',
  {
    'shared.cjs': 'module.exports = { plugin: { rules: [1] }, items: [{}] }',
    'p.cjs': 'module.exports = { ...require("./shared.cjs") }',
    'donut.config.cjs': 'module.exports = { extends: "./p.cjs", ...require("./shared.cjs") }',
  },
  async (t) => {
    const { value, raw } = await t.load({ plugins: [{ name: 'idle', prepare() {} }] });
    t.assert.deepEqual(value, { plugin: { rules: [1] }, items: [{}] });
    t.assert.equal(value.items[0], raw.items[0]);
  },
);

scenario('a wrong result, or a promise in a sync call, names the hook', { 'donut.config.json': {} }, async (t) => {
  const withHook = (prepare) => () => t.load({ plugins: [...t.options.plugins, { name: 'mine', prepare }] });
  await t.fails(
    withHook(() => 1),
    'INVALID',
    /prepare hook of mine must return/,
  );
  const later = withHook(async () => ({ a: 1 }));
  if (t.mode === 'sync') await t.fails(later, 'ASYNC', /prepare hook of mine/);
  else t.assert.deepEqual((await later()).value, { a: 1 });
});

scenario(
  'prepareLayer gets the names of presets, then each layer that applies with what lies under it',
  {
    'donut.config.json': { extends: './NAME', a: 1, $env: { ci: { b: 1 }, other: { c: 1 } } },
    'p.cjs': 'exports.p = 1',
  },
  async (t) => {
    const calls = [];
    const prepareLayer = (value, { keyPath, isData, lower }) => {
      calls.push([value, keyPath, isData, lower()]);
      return value === './NAME' ? './p' : undefined;
    };
    await t.load({ env: 'ci', plugins: [...t.options.plugins, { name: 'mine', prepareLayer }] });
    t.assert.deepEqual(calls, [
      ['./NAME', ['extends'], true, undefined],
      [{ p: 1 }, [], false, undefined],
      [{ a: 1 }, [], true, { p: 1 }],
      [{ b: 1 }, ['$env', 'ci'], true, { p: 1, a: 1 }],
    ]);
  },
);

test.run();
