// Where an item goes, when it counts as there, and what stays when an array is set.
import assert from 'node:assert/strict';
import { assertFails } from '@proloader/devkit';
import { code, editText, readValue } from '@proloader/edit';
import fc from 'fast-check';
import { test } from 'uvu';
import { settings } from './support/data.js';
import { append, appendOnce, examples, set } from './support/edits.js';

const { gives, refuses } = examples(test, 'js');
const insert = (index, value = 0) => ({ ...append([], value), index });
const exported = (array) => `export default ${array};`;

for (const [name, before, index, after] of [
  ['on one line', '[1, 2]', 1, '[1, 0, 2]'],
  ['at the end', '[1, 2]', 2, '[1, 2, 0]'],
  ['before a comment on its line', '[1 /* one */, /* two */ 2]', 1, '[1 /* one */, 0, /* two */ 2]'],
  [
    'above its comments',
    '[\n  1, // one\n  // two\n  /* and\n\n  more */\n  2\n]',
    1,
    '[\n  1, // one\n  0,\n  // two\n  /* and\n\n  more */\n  2\n]',
  ],
  ['below a comment that stands apart', '[ // all\n  // head\n\n  1,\n]', 0, '[ // all\n  // head\n\n  0,\n  1,\n]'],
  ['among leading commas', '[ 1 // one\n  // two\n  , 2\n]', 1, '[ 1 // one\n  , 0\n  // two\n  , 2\n]'],
  ['above a spread', '[...a]', 0, '[0, ...a]'],
  ['among arguments', 'defineConfig(a, b)', 0, 'defineConfig(0, a, b)'],
]) {
  gives(`an index inserts ${name}`, exported(before), insert(index), exported(after));
}
examples(test, 'json').gives(
  'an index inserts',
  '[\n\t{\n\t\t"a": 1\n\t}\n]',
  insert(0, { a: 0 }),
  '[\n\t{\n\t\t"a": 0\n\t},\n\t{\n\t\t"a": 1\n\t}\n]',
);
gives('index 0 starts an array', exported('{ a: 1 }'), { ...append('l', 1), index: 0 }, exported('{ a: 1, l: [1] }'));
gives('a unique item is not moved', exported('[1, 0]'), { ...insert(0), unique: true }, exported('[1, 0]'));
refuses('an index past the end', exported('[1]'), insert(2), /has 1 item, so no index 2/);
refuses('an index in a missing array', exported('{}'), { ...append('l', 1), index: 1 }, /l has 0 items/);
refuses('an index after a spread', exported('[...a, 1]'), insert(1), /`\.\.\.a` decides/);
refuses('an index that counts a spread as one item', exported('[...a]'), insert(1), /`\.\.\.a` decides/);

test('a malformed index is an invalid call', async () => {
  for (const edit of [insert(-1), insert(0.5), insert('0'), { ...set('a', 1), index: 0 }]) {
    await assertFails(() => editText('[]', 'json', [edit]), 'INVALID', /"index"/);
  }
});

for (const [items, item, isThere] of [
  ["where('docs')", code("where('glaze')"), false],
  ["where('glaze', 1)", code('where("glaze")'), true],
  ["where(['a', 'b'])", code("where(['a', 'c'])"), false],
  ["where(['a', 'b'])", code("where(['a','b'], {})"), true],
  ['where(docs)', code("where('glaze')"), false],
  ['where(docs)', code("where('docs')"), true],
  ["where('docs')", code('where()'), true],
  ["path.join(__dirname, 'a')", code("path.join(__dirname, 'b')"), false],
  ["dirname(require.resolve('a'))", code("dirname(require.resolve('b'))"), false],
  ["require('a')({ b: 1 })", code("require('a')"), true],
  ["['glaze', { thick: true }]", 'glaze', true],
  ["{ name: 'glaze', thick: f() }", 'glaze', true],
  ["'glaze'", ['glaze', { thick: true }], true],
  ["['glaze', { thick: false }]", ['glaze', { thick: true }], true],
  ["dev && 'glaze'", 'glaze', true],
  ['[glaze, { thick: true }]', code('glaze'), true],
  ['[other(), glaze()]', code('glaze()'), true],
  ["['other', 'glaze']", 'glaze', false],
  ["dev && ['other', 'glaze']", 'glaze', false],
  ["{ name: 'a', port: 1 }", { name: 'a', port: 2 }, false],
]) {
  test(`unique ${isThere ? 'finds' : 'adds'} ${JSON.stringify(item)} in [${items}]`, () => {
    const text = `const docs = 'docs';\n${exported(`[${items}]`)}`;
    assert.equal(editText(text, 'js', [appendOnce([], item)]) === text, isThere);
  });
}
const named = 'l:\n  - [a, {}]\n  - name: b\n';
examples(test, 'yaml').gives('unique finds a name', named, [appendOnce('l', 'a'), appendOnce('l', 'b')], named);

const calls = (...names) =>
  set(
    [],
    names.map((name) => code(`${name}()`)),
  );
const commented = exported('[\n  a(), // first\n  // must stay last\n  b(),\n]');
gives(
  'setting an array keeps the comments of the calls that stay',
  commented,
  calls('x', 'a', 'y', 'b'),
  exported('[\n  x(),\n  a(), // first\n  y(),\n  // must stay last\n  b(),\n]'),
);

test('setting an array keeps each item that is still in its order', () => {
  const subset = fc.subarray([0, 1, 2, 3, 4, 5, 6, 7]);
  const property = fc.property(subset, subset, (before, after) => {
    const text = `[\n${before.map((item) => `  ${item}, // of ${item}\n`).join('')}]`;
    const edited = editText(text, 'json5', [set([], after)]);
    assert.deepEqual(readValue(edited, 'json5', []).value, after);
    assert.deepEqual(
      edited.match(/\d(?=,? \/\/)/g)?.map(Number) ?? [],
      before.filter((item) => after.includes(item)),
    );
  });
  fc.assert(property, settings);
});

test.run();
