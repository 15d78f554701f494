import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json', 'yaml'] });
const padding = 'x'.repeat(60_000);
const large = { padding, o: { l: [1] } };

scenario(
  'a change to the value of a large config reaches neither raw nor the layer, nor does a later save',
  { 'a.json': large, 'a.yaml': `padding: ${padding}\no: {l: [1]}` },
  async (t) => {
    for (const filePath of ['a.json', 'a.yaml']) {
      const config = await t.load({ filePath, defaults: {} });
      config.value.o.l.push(2);
      t.write({ [filePath]: '{}' });
      t.assert.deepEqual([config.raw.o, config.layers[1].value.o], [{ l: [1] }, { l: [1] }]);
      t.assert.equal(t.core.explain(config, ['o', 'l', 0])[0].filePath, t.at(filePath));
    }
  },
);

scenario('a large config loses its __proto__ key, however that is spelt', { 'padding.txt': padding }, async (t) => {
  const spellings = {
    'a.json': ['__proto__', '\\u005f_proto__', '__p\\u0072oto__'],
    'a.json5': ['__\\proto__', '__pro\\\nto__'],
    'a.yaml': ['\\x5F_proto__', '__pr\\U0000006Fto__'],
  };
  for (const [filePath, keys] of Object.entries(spellings)) {
    for (const key of keys) {
      t.write({ [filePath]: `{"padding": "${t.read('padding.txt')}", "o": {"${key}": {"a": 1}}}` });
      t.assert.deepEqual(Object.keys((await t.value({ filePath })).o), [], key);
    }
  }
});

scenario(
  'a large config is merged, and a loader shares it between results, as a small one',
  { 'donut.config.json': large, 'p/donut.config.json': { extends: '..' } },
  async (t) => {
    t.assert.deepEqual((await t.value({ overrides: { o: { a: 1 } } })).o, { l: [1], a: 1 });
    const loader = t.core.createLoader('donut', t.options);
    loader.loadSync().value.o.l.push(2);
    t.assert.deepEqual(loader.loadSync('p').value.o, { l: [1] });
  },
);

scenario('the uses of an alias are apart in the value', { 'a.yaml': 'a: &a {o: {n: 1}}\nb: *a' }, async (t) => {
  const { value, raw } = await t.load({ filePath: 'a.yaml' });
  value.a.o.n = 2;
  t.assert.deepEqual([value.b.o.n, raw.a.o.n], [1, 1]);
});

scenario('what a transform hook changes in place is in the value', { 'a.json': { o: { n: 1 } } }, async (t) => {
  const plugin = { name: 'in place', transform: ({ o }) => void Object.assign(o, { n: 2 }) };
  t.assert.deepEqual(await t.value({ filePath: 'a.json', plugins: [plugin] }), { o: { n: 2 } });
});

test.run();
