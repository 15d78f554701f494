// What a parser would read without a word, and not as it is written.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { loadSync } from '@proloader/core';
import { assertFails, caseCount, createProject, plugins } from '@proloader/devkit';
import { type } from 'arktype';
import fc from 'fast-check';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';

function loadFile(name, text, options) {
  const filePath = createProject({ [name]: text }).at(name);
  return loadSync('donut', { filePath, plugins: plugins('json', 'yaml', 'toml', 'rc'), ...options }).value;
}

const TOO_LARGE = /too large.*\nPut it in quotes/;
const REPEATED = /has this key already.*\nJoin the two/;
const LEADING_ZERO = /leading zero.*\n.*quotes.*0o/;
const refused = [
  ['c.json', '{\n"id": 9007199254740993 }', 2, 7, TOO_LARGE],
  ['c.json', '{"ids":[1,-1174109840998531072]}', 1, 11, TOO_LARGE],
  ['c.json5', '{ id: 0x20000000000001 }', 1, 7, TOO_LARGE],
  ['.donutrc', `{ "id": ${'9'.repeat(400)} }`, 1, 9, TOO_LARGE],
  ['package.json', '{"donut":{"a":[12345678901234567890]}}', 1, 16, TOO_LARGE],
  ['c.yaml', 'ids:\n  - +9007199254740993', 2, 5, TOO_LARGE],
  ['c.yaml', 'id: !!int 0x20000000000001', 1, 11, TOO_LARGE],
  ['c.yaml', 'mode: 0644', 1, 7, LEADING_ZERO],
  ['.donutrc', 'a: [1, -007]', 1, 8, LEADING_ZERO],
  ['c.yaml', 'version: 01.5', 1, 10, LEADING_ZERO],
  ['c.json', '{"a":{"b":1},\n "a":2}', 2, 2, REPEATED],
  ['c.json', '{"l":[{"url":"a://b","\\u0075rl":1}]}', 1, 22, REPEATED],
  ['c.jsonc', '{"a":1, // b: c\n"a":1}', 2, 1, REPEATED],
  ['c.json5', "{ 'a': 1, a /* : */ : 2 }", 1, 11, REPEATED],
  ['package.json', '{"donut":{"a":1,"a":2}}', 1, 17, REPEATED],
  ['package.json', '{"donut":{},"donut":{}}', 1, 13, REPEATED],
];
for (const [name, text, line, column, reason] of refused) {
  test(`${name} is refused for ${JSON.stringify(text.slice(0, 50))}`, async () => {
    const error = await assertFails(() => loadFile(name, text), 'PARSE', reason);
    assert.deepEqual([error.line, error.column], [line, column]);
    assert.doesNotMatch(error.message.replace(error.filePath, ''), /\d{3}/);
  });
}

const accepted = [
  [
    'c.json',
    '{"a":9007199254740992,"b":1e21,"c":"12345678901234567890","d":0.12345678901234567890}',
    { a: 2 ** 53, b: 1e21, c: '12345678901234567890', d: 0.12345678901234568 },
  ],
  ['c.json', '{"//":1,"a":{"a":[{"a":1},{"a":"a:"}]},"//":2}', { '//': 2, a: { a: [{ a: 1 }, { a: 'a:' }] } }],
  ['package.json', '{"x":1,"x":12345678901234567890,"donut":{"a":1},"y":{"donut":{"a":1,"a":2}}}', { a: 1 }],
  [
    'c.yaml',
    "a: [0, 0.5, 0o644, '0644', 08:30, 01a, !!str 007]\n007: 1",
    { a: [0, 0.5, 420, '0644', '08:30', '01a', '007'], '007': 1 },
  ],
  ['c.yaml', '12345678901234567890: 12345678901234567890 a', { '12345678901234567890': '12345678901234567890 a' }],
  ['c.toml', 'id = 9007199254740993', { id: 9007199254740993n }],
];
for (const [name, text, value] of accepted)
  test(`${name} loads with ${text.slice(0, 50)}`, () => assert.deepEqual(loadFile(name, text), value));

test('JSON that code imports is read as Node reads it', () => {
  const { at } = createProject({ 'a.json': '{"a":1,"a":1e16}', 'c.cjs': 'module.exports = require("./a.json")' });
  assert.deepEqual(loadSync('donut', { filePath: at('c.cjs') }).value, { a: 1e16 });
});

test('generated JSON is refused exactly where an object repeats a key', () => {
  const string = fc.string({ unit: fc.constantFrom(...'a:"\\/\'{'), maxLength: 2 });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, string, fc.array(fc.tuple(string, tie('value')), { maxLength: 4 })),
  }));
  const write = (item) =>
    Array.isArray(item) ? `{${item.map(([key, member]) => `${write(key)}:${write(member)}`)}}` : JSON.stringify(item);
  const repeats = (item) =>
    Array.isArray(item) &&
    item.some(
      ([key, member], at) => repeats(member) || (key !== '//' && item.findIndex(([other]) => other === key) < at),
    );
  const isRefused = (text) => {
    try {
      return !loadSync('donut', { filePath: createProject({ 'c.json': text }).at('c.json') });
    } catch (error) {
      return REPEATED.test(error.message);
    }
  };
  const property = fc.property(value, (item) => isRefused(`{"top":${write(item)}}`) === repeats(item));
  fc.assert(property, { seed: 1, numRuns: caseCount(200) });
});

const everythingOf = (error) => inspect(error, { depth: null, showHidden: true, getters: true });

const broken = {
  'c.json': '{ "a": "hunter2" oops }',
  'c.yaml': 'a: hunter2\nb: *hunter3\n',
  'd.yaml': 'a: hunter2\n b: [\n',
  'string.yaml': 'a:hunter2',
  'c.toml': 'a = "hunter2"\nb = \n',
  'c.cjs': 'exports.a = "hunter2" +',
  'c.mjs': 'export default { a: "hunter2", , }',
  'extends.yaml': '$env: hunter2',
};
for (const [name, text] of Object.entries(broken)) {
  test(`the error of a broken ${name} holds none of its text`, () => {
    for (const options of [{ env: 'ci' }, { env: 'ci', plugins: [] }])
      assert.throws(
        () => loadFile(name, text, options),
        (error) => !everythingOf(error).includes('hunter'),
      );
  });
}

const schemas = {
  zod: z.object({ port: z.number(), token: z.number(), db: z.string() }),
  valibot: v.object({ port: v.number(), token: v.number(), db: v.string() }),
  arktype: type({ port: 'number', token: 'string.email', db: [{ a: '1' }, '|', 'string'] }),
};
for (const [vendor, schema] of Object.entries(schemas)) {
  test(`an error of ${vendor} holds no other setting, and no secret that it refuses`, async () => {
    const config = { port: 'x', note: 'hunter1', token: 'hunter2', db: { a: 1, note: 'hunter3' } };
    const error = await assertFails(() => loadFile('c.json', config, { schema }), 'SCHEMA', /port/, /token/);
    assert.doesNotMatch(everythingOf(error), /hunter/);
  });
}

test.run();
