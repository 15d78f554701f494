import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['yaml'], modes: ['async'] });

scenario(
  'it reads YAML 1.2 with merge keys',
  { 'donut.config.yml': 'base: &b {x: 1, y: 1}\ndev:\n  <<: *b\n  y: 2\non: no\nsince: 2024-03-01\n' },
  async (t) => {
    t.assert.deepEqual(await t.value(), { base: { x: 1, y: 1 }, dev: { x: 1, y: 2 }, on: 'no', since: '2024-03-01' });
  },
);

scenario(
  'a numeric key is an ordinary property, which overrides a merged one and may not be repeated',
  { 'donut.config.yaml': 'a: &a {404: x, 200: x}\nb:\n  <<: *a\n  404: y\n', 'twice.yaml': '404: x\n"404": y\n' },
  async (t) => {
    const { b } = (await t.load()).raw;
    const ordinary = Object.getOwnPropertyDescriptors({ 200: 'x', 404: 'y' });
    t.assert.deepEqual(Object.getOwnPropertyDescriptors(b), ordinary);
    await t.fails(() => t.load({ filePath: 'twice.yaml' }), 'PARSE', /twice\.yaml:2/);
  },
);

scenario(
  'a key that looks like no string overrides a merged one, and an alias of such a key keeps its type',
  {
    'donut.config.yaml':
      'a: &a {true: x, null: x, 1.5: x, -1: x}\nb: {<<: *a, true: y, null: y, 1.5: y, "-1": y}\nc: {&n 80: x, &t true: x}\nd: [*n, *t]\n',
  },
  async (t) => {
    const { b, d } = await t.value();
    t.assert.deepEqual(b, { true: 'y', null: 'y', 1.5: 'y', '-1': 'y' });
    t.assert.deepEqual(d, [80, true]);
  },
);

scenario(
  'separators around one document are fine',
  { 'donut.config.yaml': '---\na: 1\n...\n---\n# end\n', 'empty.yaml': '---\n' },
  async (t) => {
    t.assert.deepEqual(await t.value(), { a: 1 });
    await t.fails(() => t.load({ filePath: 'empty.yaml' }), 'NOT_FOUND', /is empty/);
  },
);

scenario(
  'curly quotes inside a value or inside quotes are text',
  { 'donut.config.yaml': 'a: it’s “fine”\nb: "“quoted”"\nc: “Hi” she said\nd: |\n  “block”\n' },
  async (t) => {
    t.assert.deepEqual(await t.value(), { a: 'it’s “fine”', b: '“quoted”', c: '“Hi” she said', d: '“block”\n' });
  },
);

scenario(
  'a bracket may close level with its key, and a block of text keeps its spaces',
  { 'donut.config.yaml': 'a: [\n  1,\n]\ntext: |\n  {\n  }\nb:\n  - c: {\n      d: 1\n    }\n' },
  async (t) => {
    t.assert.deepEqual(await t.value(), { a: [1], text: '{\n}\n', b: [{ c: { d: 1 } }] });
  },
);

scenario(
  'a key keeps its spelling, and a value is still a number',
  { 'donut.config.yaml': '3.1: 3.10\n3.10: b\n12345678901234567890: c\n007: d\nflow: {1e3: e, ~: f}\n' },
  async (t) => {
    const flow = { '1e3': 'e', '~': 'f' };
    t.assert.deepEqual(await t.value(), { 3.1: 3.1, '3.10': 'b', '12345678901234567890': 'c', '007': 'd', flow });
  },
);

scenario(
  'the standard tags are read, and a date without its tag stays a string',
  {
    'donut.config.yaml':
      'a: !!timestamp 2027-03-01\nb: 2027-03-01\nc: !!binary aGk=\nd: !!set {x}\ne: !!omap [x: 1, y: 2]\nf: !!pairs [x: 1]',
  },
  async (t) => {
    t.assert.deepEqual(await t.value(), {
      a: new Date('2027-03-01'),
      b: '2027-03-01',
      c: Uint8Array.of(104, 105),
      d: new Set(['x']),
      e: [{ x: 1 }, { y: 2 }],
      f: [['x', 1]],
    });
  },
);

scenario(
  'a non-breaking space between words or in quotes is kept',
  { 'donut.config.yaml': 'a: 10\u00a0km\nb: "\u00a0"\nc: # fff\n' },
  async (t) => t.assert.deepEqual(await t.value(), { a: '10\u00a0km', b: '\u00a0', c: null }),
);

const refused = {
  'a repeated key': ['a: 1\nb: 2\nb: 3\n', ':3:1: duplicated'],
  'a tab as indentation': ['a:\n\tb: 1\n', ':2:\\d+: YAML cannot be indented with tabs'],
  'a second document': ['a: 1\n---\nb: 2\n', ':2:1: it holds more than one YAML document'],
  'curly quotes around a list item': ['a: [‘x, y’]\n', ':1:5: curly quotes'],
  'non-breaking spaces as indentation': ['a:\n\u00a0\u00a0b: 1\n', ':2:1: a non-breaking'],
  'a tag that would run code': ['a: !!js/function "x"\n', ':1:\\d+: unknown'],
};
for (const [name, [text, message]] of Object.entries(refused)) {
  scenario(`${name} is refused, with its place`, { 'donut.config.yaml': text }, (t) =>
    t.fails(t.load, 'PARSE', new RegExp(message)),
  );
}

test.run();
