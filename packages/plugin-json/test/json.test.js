import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['json'], modes: ['async'] });

for (const extension of ['json', 'jsonc', 'json5']) {
  scenario(
    `.${extension} takes comments and trailing commas`,
    { [`donut.config.${extension}`]: '{ // why\n "a": [1,], /* so */ "url": "x://y", }' },
    async (t) => {
      t.assert.deepEqual(await t.value(), { a: [1], url: 'x://y' });
    },
  );
}

scenario(
  'JSON5 syntax is read, and a line separator in a string prints no warning',
  { 'donut.config.json5': "{ a: 0x10, b: 'x\u2028y', // it's\n c: .5 }" },
  async (t) => {
    t.assert.deepEqual(await t.value(), { a: 16, b: 'x\u2028y', c: 0.5 });
  },
);

scenario('an error has its line and column', {}, async (t) => {
  const cases = [
    ['{\r\n "a": 1\r\n "b": 2\r\n}', 3, 2],
    ['{\n "a": "open\n}', 2, 12],
    ['{\n "a": [', 2, 8],
    ['{\r "a": }', 2, 7],
  ];
  for (const [text, line, column] of cases) {
    t.write({ 'donut.config.json': text });
    const error = await t.fails(t.load, 'PARSE', /donut\.config\.json:\d+:\d+: invalid/);
    t.assert.deepEqual([error.line, error.column], [line, column]);
  }
});

scenario(
  'a backslash that escapes nothing is refused, except in .json5',
  { 'a.json': '{ // C:\\dir\n "a": "\\\\d", "b": "C:\\dir" }', 'a.json5': '{ a: "\\x41" }' },
  async (t) => {
    await t.fails(() => t.load({ filePath: 'a.json' }), 'PARSE', /a\.json:2:22: JSON has no escape \\d/);
    t.assert.deepEqual(await t.value({ filePath: 'a.json5' }), { a: 'A' });
  },
);

scenario(
  'what looks like a comment or a trailing comma inside a string is kept',
  { 'donut.config.json': '{ /* é */ "a": "/* x */ \\" // ,]", "b": [[],{},], // "c": 1\r "d": "🍩\\\\", }' },
  async (t) => t.assert.deepEqual(await t.value(), { a: '/* x */ " // ,]', b: [[], {}], d: '🍩\\' }),
);

scenario(
  'a Windows path whose last backslash takes the closing quote is named as such',
  { 'donut.config.json': '{\n "a": "C:\\dir\\"\n}' },
  (t) => t.fails(t.load, 'PARSE', /:2:10: JSON has no escape \\d\.\nWrite each backslash/),
);

scenario('a comment joins no two values, and a lone comma is not a trailing one', {}, async (t) => {
  for (const text of ['{ "a": 1/**/2 }', '{ "a": [ /* none */ ,] }', '{ "a": 1 } /* open']) {
    t.write({ 'donut.config.json': text });
    await t.fails(t.load, 'PARSE', /donut\.config\.json:1:\d+: /);
  }
});

test.run();
