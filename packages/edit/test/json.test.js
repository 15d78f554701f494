import assert from 'node:assert/strict';
import { editText } from '@proloader/edit';
import { test } from 'uvu';
import { append, examples, set, unset } from './support/edits.js';

const { gives, refuses } = examples(test, 'json');

gives(
  'a value changes and other spellings stay',
  '{"a":1.0,  "b" :1e3,"c":0}',
  set('c', 2),
  '{"a":1.0,  "b" :1e3,"c":2}',
);
gives(
  'missing parents follow the indent',
  '{\n\t"a": 1\n}',
  set('b.c', [1]),
  '{\n\t"a": 1,\n\t"b": {\n\t\t"c": [\n\t\t\t1\n\t\t]\n\t}\n}',
);
gives(
  'a new list is on one line where the others are',
  '{\n  "a": ["x"]\n}\n',
  set('b', [1, 2]),
  '{\n  "a": ["x"],\n  "b": [1, 2]\n}\n',
);
gives(
  'a new list is spread where the others are',
  '{\n  "a": [\n    1\n  ],\n  "b": []\n}',
  append('b', 2),
  '{\n  "a": [\n    1\n  ],\n  "b": [\n    2\n  ]\n}',
);
gives('a minified file stays minified', '{"a":1}', set('b.c', [1, 2]), '{"a":1,"b":{"c":[1,2]}}');
gives('a one-line file stays on one line', '{ "a": 1 }\n', set('b.c', 2), '{ "a": 1, "b": { "c": 2 } }\n');
gives('an empty object gets two spaces', '{}\n', set('a.b', 1), '{\n  "a": {\n    "b": 1\n  }\n}\n');
gives('an empty file gets an object', '', set('a', 1), '{\n  "a": 1\n}\n');
gives('a file of comments keeps them', '// ours\n', set('a', 1), '// ours\n{\n  "a": 1\n}\n');
gives(
  'an item is laid out like the one before',
  '[\n  { "a": 1 }\n]',
  append([], { a: 2 }),
  '[\n  { "a": 1 },\n  { "a": 2 }\n]',
);
gives(
  'items that share lines go on doing so',
  '[{\n  "a": 1\n}]',
  append([], { a: 2 }),
  '[{\n  "a": 1\n}, {\n  "a": 2\n}]',
);
gives('a comma goes before the comment', '{\n  "a": 1 // one\n}', set('b', 2), '{\n  "a": 1, // one\n  "b": 2\n}');
gives(
  'a new key does not take over a loose comment',
  '{\n  "a": 1\n  // "z": 0\n}',
  set('b', 2),
  '{\n  "a": 1,\n  "b": 2\n  // "z": 0\n}',
);
gives('leading commas are followed', '{ "a": 1\n, "b": 2\n}', set('c', 3), '{ "a": 1\n, "b": 2\n, "c": 3\n}');
gives('leading commas survive removals', '{ "a": 1\n, "b": 2\n, "c": 3\n}', [unset('c'), unset('a')], '{ "b": 2\n}');
gives(
  'a removed line takes only its own comment',
  '{\n  "a": 1, // one\n  // about b\n  "b": 2 // two\n}',
  unset('b'),
  '{\n  "a": 1 // one\n  // about b\n}',
);
gives('the last item on a line goes with its comma', '[1,2,3]', unset([2]), '[1,2]');
gives('a comment between items stays', '[1 /* one */, 2]', unset([1]), '[1 /* one */]');
gives('an emptied object closes up', '{\n  "a": {\n    "b": 1\n  }\n}', unset('a.b'), '{\n  "a": {}\n}');
refuses('a repeated key', '{"a":1,"a":2}', set('b', 3), /at 1:8: this object has this key already/);
gives('null gives way to a parent', '{"a":null}', set('a.b', 1), '{"a":{"b":1}}');
gives('index 0 of a missing parent starts an array', '{"z":0}', set('a.0.b', 1), '{"z":0,"a":[{"b":1}]}');
gives(
  'digits address an item, and a number a key',
  '{"l":[1],"404":1}',
  [set(['l', '0'], 2), set([404], 2)],
  '{"l":[2],"404":2}',
);
gives(
  'setting an array again keeps the comments of items that stay',
  '[\n  "a", // why a\n  "b" // why b\n]',
  set([], ['b', 'c']),
  '[\n  "b", // why b\n  "c"\n]',
);
gives('an equal value keeps its spelling', '{"a":1.50}', set('a', 1.5), '{"a":1.50}');
gives(
  'unsetting what is not there changes nothing',
  '{"a":1}',
  [unset('b.c'), unset('a.b'), unset('toString')],
  '{"a":1}',
);
gives('edits that cancel out change nothing', '{\n}', [set('a', 1), unset('a')], '{\n}');
gives(
  'the only line ending is remembered through an array of edits',
  '{"a":1\n}',
  [unset('a'), set('b', 2)],
  '{\n  "b": 2\n}',
);

refuses(
  'a broken file',
  '{\n  "a": ',
  set('a', 1),
  /at 2:8: invalid JSON: the file ends too early/,
  /Close the bracket/,
);
refuses('code that is not JSON5', '{ a: 1 + 1 }', set('b', 1), /invalid character/);
refuses(
  'a path through a number',
  '{"a":1}',
  set('a.b', 1),
  /Cannot set a\.b in the text: a is a number, not an object/,
);
refuses('an append to a string', '{"a":"x"}', append('a', 1), /a is a string, not an array/);
refuses('a key on an array', '{"a":[]}', set('a.length', 1), /a is an array, and "length" is not an index/);
refuses('a gap in an array', '{"a":[1]}', set('a.2', 1), /a has 1 item, so no index 2/, /from 0 to 1/);
refuses('Infinity', '{}', set('a', [Infinity]), /JSON cannot hold Infinity/);
refuses('a date', '{}', set('a', new Date(0)), /JSON cannot hold a date/);
refuses('a bigint', '{}', set('a', 1n), /JSON cannot hold a bigint/);

test('mixed line endings stay as they are, and a new line gets the commoner one', () => {
  assert.equal(editText('{\r\n"a":1,\n"b":2\r\n}', 'json', [set('c', 3)]), '{\r\n"a":1,\n"b":2,\r\n"c":3\r\n}');
});

test('a key named __proto__ is data and reaches no prototype', () => {
  assert.equal(editText('{"a":1}', 'json', [set('__proto__.polluted', 1)]), '{"a":1,"__proto__":{"polluted":1}}');
  assert.equal({}.polluted, undefined);
});

const json5 = examples(test, 'json5');
json5.gives(
  'keys, quotes and the last comma are followed',
  "{\n  a: 'x',\n}\n",
  [set('b', "it's"), set(['c-d'], NaN)],
  "{\n  a: 'x',\n  b: 'it\\'s',\n  'c-d': NaN,\n}\n",
);
json5.gives('a string keeps its own quote', `{ a: 'x', b: "y", c: 'z' }`, set('b', 'w'), `{ a: 'x', b: "w", c: 'z' }`);
json5.gives('every kind of key and number is read', '{ null: +.5, ü: 0xFF, }', set('ü', 1), '{ null: +.5, ü: 1, }');

examples(test, 'json5').gives(
  'a key is found under its escapes',
  "{\\u0061: +.5, 'b\\'': 'x\\\ny'/**/}",
  [set('a', 1), set(["b'"], 2)],
  "{\\u0061: 1, 'b\\'': 2/**/}",
);
examples(test, 'json').refuses('to unset a name in an array config', '[1]', unset('a'), /the config is an array/);

test.run();
