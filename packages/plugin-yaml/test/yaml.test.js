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

const refused = {
  'a repeated key': ['a: 1\nb: 2\nb: 3\n', ':3:1: duplicated'],
  'a tab as indentation': ['a:\n\tb: 1\n', ':2:\\d+: YAML cannot be indented with tabs'],
  'a second document': ['a: 1\n---\nb: 2\n', ':2:1: it holds more than one YAML document'],
  'curly quotes around a list item': ['a: [‘x, y’]\n', ':1:5: curly quotes'],
  'non-breaking spaces as indentation': ['a:\n\u00a0\u00a0b: 1\n', ':2:1: a non-breaking'],
  'a tag that would run code': ['a: !!js/function "x"\n', ':1:\\d+: unknown'],
};
for (const [name, [text, data]] of Object.entries(refused)) {
  scenario(
    `${name} is refused, with its place`,
    { 'donut.config.yaml': text },
    (t) => t.fails(t.load, 'PARSE', new RegExp(t.data)),
    { data },
  );
}

test.run();
