import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json', 'yaml'] });

scenario(
  'a report holds what a load has met, however it ends',
  { 'donut.config.cjs': 'module.exports = () => ({ extends: "./p", a: 1, $env: { ci: {} } })', 'p.json': { b: 2 } },
  async (t) => {
    const reportOf = (options) => {
      const loader = t.core.createReportingLoader('donut', { ...t.options, env: undefined, ...options });
      return t.mode === 'sync' ? loader.loadSync() : loader.load();
    };
    const schema = { '~standard': { validate: () => ({ issues: [{ message: 'no' }] }) } };
    const reports = [await reportOf(), await reportOf({ schema })];
    t.remove('p.json');
    reports.push(await reportOf(), await reportOf({ filePath: 'gone.json' }));

    t.assert.deepEqual(
      reports.map(({ config, error }) => config?.value ?? error.code),
      [{ b: 2, a: 1 }, 'ERR_PROLOAD_SCHEMA', 'ERR_PROLOAD_EXTENDS', 'ERR_PROLOAD_NOT_FOUND'],
    );
    t.assert.deepEqual([reports[1].merged, reports[1].layers.length], [{ b: 2, a: 1 }, 2]);
    t.assert.ok(reports[2].values.some(({ a }) => a === 1));
    t.assert.deepEqual(reports[2].envBlocks, [
      { name: 'ci', filePath: t.at('donut.config.cjs'), keyPath: ['$env', 'ci'] },
    ]);
  },
);

scenario(
  'previewEdit loads as if a file had been edited or created',
  { 'donut.config.json': { extends: './p', a: 1 }, 'p.json': '' },
  async (t) => {
    const change = (value) => ({ ...value, b: 2 });
    t.assert.deepEqual(await t.value({ previewEdit: { filePath: 'p.json', change } }), { a: 1, b: 2 });
    const { filePath, value } = await t.load({ previewEdit: { filePath: 'new/package.json', change, as: 'file' } });
    t.assert.deepEqual([filePath, value], [t.at('new/package.json'), { b: 2 }]);
    t.write({ 'p.json': {} });
    const { layers } = await t.load({ previewEdit: { filePath: 'user.json', change, as: 'global' } });
    t.assert.deepEqual(layers[0], { kind: 'global', filePath: t.at('user.json'), value: { b: 2 } });
  },
);

scenario(
  'loads with one sourceCache run a file once, also where one fails',
  { 'donut.config.cjs': 'module.exports = { made: Symbol(), $env: { ci: 1 } }' },
  async (t) => {
    const sourceCache = new Map();
    const { made } = await t.value({ sourceCache });
    await t.assert.rejects(t.load({ sourceCache, env: 'ci' }), /must be an object/);
    t.assert.equal((await t.value({ sourceCache, env: 'dev' })).made, made);
    t.assert.notEqual((await t.value()).made, made);
  },
);

scenario(
  "a user's function meets two layers once, however many plugins look at the lower layers",
  { 'donut.config.json': { extends: './p', o: { l: [2] } }, 'p.json': { o: { l: [1] } } },
  async (t) => {
    const addLayers = (lower) => {
      lower.o.l.push('spoilt');
      return [{ name: 'L', value: { o: { l: [3] } } }];
    };
    const plugins = [...t.options.plugins, { name: 'a', addLayers }, { name: 'b', addLayers }];
    let calls = 0;
    const join = (base, over) => {
      calls++;
      return { l: [...base.l, ...over.l] };
    };
    for (const more of [{ mergeRules: { o: join } }, { merge: (base, over) => ({ o: join(base.o, over.o) }) }]) {
      calls = 0;
      const value = await t.value({ plugins, overrides: { o: { l: [4] } }, ...more });
      t.assert.deepEqual([value.o.l, calls], [[1, 2, 3, 3, 4], 4]);
    }
  },
);

scenario(
  'trace is the same for a result that was cloned, spread or sent as JSON',
  {
    'package.json': {
      donut: {
        extends: [{ l: [1, { a: 1 }, 2], o: { a: 1 } }],
        l: [{ b: 1 }, 2],
        o: { b: 1 },
        $env: { ci: { l: [1, 3] } },
      },
    },
  },
  async (t) => {
    const reversed = { '~standard': { validate: (value) => ({ value: { ...value, l: value.l.toReversed() } }) } };
    const rules = [{ l: 'unique', o: 'replace' }, { '*': 'replace' }, { l: (base, over) => [...over, ...base] }];
    for (const more of [{}, { arrays: 'replace' }, ...rules.map((mergeRules) => ({ mergeRules }))]) {
      const plain = await t.load({ env: 'ci', ...more });
      const config = await t.load({ env: 'ci', schema: reversed, ...more });
      const paths = [['o', 'a'], ['o', 'b'], ...[0, 1, 2, 3, 4, 5].map((index) => ['l', index])];
      const spread = { value: config.value, layers: config.layers.map((layer) => ({ ...layer })) };
      for (const clone of [structuredClone(config), spread, JSON.parse(JSON.stringify(config))]) {
        for (const path of paths) t.assert.deepEqual(t.core.trace(clone, path), t.core.trace(plain, path));
      }
    }
    const origins = t.core.trace(structuredClone(await t.load({ env: 'ci' })), ['l']);
    t.assert.deepEqual(
      origins.map(({ keyPath }) => keyPath.join('.')),
      ['donut.extends.0.l', 'donut.l', 'donut.$env.ci.l'],
    );
  },
);

scenario(
  'under a replace rule, a variable for one key joins the object, and one for the whole object replaces it',
  { 'donut.config.json': { extends: './p', o: { a: 1, i: { a: 1 } } }, 'p.json': { o: { lost: 1 } } },
  async (t) => {
    const valueWith = async (...layers) => {
      const plugins = [...t.options.plugins, { name: 'variables', addLayers: () => layers }];
      return (await t.value({ plugins, mergeRules: { o: 'replace' } })).o;
    };
    const inner = { name: 'O_I_B', sets: ['o', 'i', 'b'], value: { o: { i: { b: 2 } } } };
    t.assert.deepEqual(await valueWith(inner), { a: 1, i: { a: 1, b: 2 } });
    t.assert.deepEqual(await valueWith({ name: 'O', sets: ['o'], value: { o: { c: 3 } } }, inner), {
      c: 3,
      i: { b: 2 },
    });
  },
);

test.run();
