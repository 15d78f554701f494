import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['toml'], modes: ['async'] });

scenario(
  'tables are ordinary objects, in lists too',
  { 'donut.config.toml': 'a = 1\n[t]\nb = "x"\n[[list]]\nc = { d = 1 }\n' },
  async (t) => {
    t.assert.deepEqual(await t.value(), { a: 1, t: { b: 'x' }, list: [{ c: { d: 1 } }] });
  },
);

scenario(
  'a date is a Date, and an integer too large for a number is a bigint',
  { 'donut.config.toml': 'at = 2024-03-01T10:00:00Z\nid = 9007199254740993\n' },
  async (t) => {
    const { at, id } = await t.value();
    t.assert.deepEqual([at instanceof Date, Number(at), id], [true, Date.UTC(2024, 2, 1, 10), 9007199254740993n]);
  },
);

scenario('an error has its line and column', { 'donut.config.toml': 'a = 1\nb = @\n' }, (t) =>
  t.fails(t.load, 'PARSE', /donut\.config\.toml:2:5: \w/),
);

scenario(
  'a day that does not exist may stand in a string, a key or a comment',
  { 'donut.config.toml': '2027-04-31 = "2027-02-30" # 2027-06-31\n' },
  async (t) => t.assert.deepEqual(await t.value(), { '2027-04-31': '2027-02-30' }),
);

test.run();
