// biome-ignore-all lint/suspicious/noTemplateCurlyInString: references are what is tested
import assert from 'node:assert/strict';
import { assertFails, plugins } from '@proloader/devkit';
import { test } from 'uvu';
import { z } from 'zod';
import { env, loadWith } from './support.js';

const options = { expand: true, files: ['.env', '.env.local'] };

function expand(config, variables, { files, ...more } = {}) {
  const all = { 'donut.config.json': JSON.stringify(config), ...files };
  return loadWith(variables, { files: all, plugins: [...plugins('json'), env(options)], ...more }).value;
}

test('references are replaced, and other text stays', () => {
  const cases = {
    'a-${SHOP}-${SHOP}': 'a-b-b',
    '${UNSET:-x y}${EMPTY:-z}${EMPTY}${UNSET:-}': 'x yz',
    '${UNSET:-${SHOP}/*.{js,ts}}!': 'b/*.{js,ts}!',
    '${SHOP:-${UNSET}}': 'b',
    '$${SHOP} $SHOP $$ ${{ a }} ${a.b} ${}': '${SHOP} $SHOP $$ ${{ a }} ${a.b} ${}',
    '${RAW}': '${SHOP} $&',
  };
  const value = expand({ '${SHOP}': Object.keys(cases) }, { SHOP: 'b', EMPTY: '', RAW: '${SHOP} $&' });
  assert.deepEqual(value, { '${SHOP}': Object.values(cases) });
});

test('one reference takes the type that the schema, the defaults or a preset has', () => {
  const variables = { N: '80', LIST: '1,2' };
  const schema = z.object({ a: z.array(z.object({ n: z.number() })), b: z.array(z.number()), c: z.string() });
  assert.deepEqual(expand({ a: [{ n: '${N}' }], b: '${LIST}', c: '${N}' }, variables, { schema }), {
    a: [{ n: 80 }],
    b: [1, 2],
    c: '80',
  });
  const config = { extends: './base.json', a: '${N}', b: '${UNSET:-true}', c: '${N}', d: '${N}0' };
  const more = { defaults: { a: 1, d: 1 }, files: { 'base.json': '{ "b": false }' } };
  assert.deepEqual(expand(config, variables, more), { a: 80, b: true, c: '80', d: '800' });
});

test('presets, their names and the $env block in use are expanded, before paths are resolved', () => {
  const config = { port: 1, $env: { ci: { port: '${N}', extends: './${NAME}.json' }, other: { port: '${UNSET}' } } };
  const more = { env: 'ci', pathKeys: ['cache'], files: { 'base.json': '{ "cache": "${ROOT}" }' } };
  const value = expand(config, { N: '2', NAME: 'base', ROOT: process.cwd() }, more);
  assert.deepEqual(value, { port: 2, cache: process.cwd() });
});

test('code, defaults and real variables are left alone', () => {
  const more = { defaults: { b: '${B}' }, files: { 'base.cjs': 'module.exports = { a: "${A}" }' } };
  assert.deepEqual(expand({ extends: './base.cjs' }, { DONUT_C: '${C}' }, more), { a: '${A}', b: '${B}', c: '${C}' });
});

test('a mistake has its file and key, and shows no value', async () => {
  const cases = {
    '${UNSET}': /the variable UNSET is not set/,
    'pass${hunter2}': /a variable that it refers to is not set/,
    '${UNSET:-hunter2': /not closed/,
    '${UNSET:?hunter2}': /unknown form/,
    '${WORD}': /port must be a number/,
  };
  for (const [port, reason] of Object.entries(cases)) {
    const load = () => expand({ $env: { ci: { port } } }, { WORD: 'hunter2' }, { env: 'ci', defaults: { port: 1 } });
    const error = await assertFails(load, 'INVALID', /donut\.config\.json/, reason);
    assert.deepEqual(error.keyPath, ['$env', 'ci', 'port']);
    assert.doesNotMatch(error.stack, /hunter2/);
  }
});

test('a value in a file sees the variable that wins, and its own earlier value', () => {
  const files = {
    '.env': 'DONUT_URL=${HOST}:${PORT}\nHOST=a\nPORT=1\nDONUT_LIST=a\nOTHER=${UNSET}\nBROKEN="open',
    '.env.local': 'HOST=b\nDONUT_LIST=${DONUT_LIST}b\nDONUT_NONE=${UNSET:-}',
  };
  assert.deepEqual(expand({ host: '${HOST}' }, { PORT: '2' }, { files }), { host: 'b', url: 'b:2', list: 'ab' });
});

test('a mistake in a value that is used has its line', async () => {
  const load = (text) => () => expand({}, {}, { files: { '.env': `DONUT_A=\${B}\n${text}` } });
  await assertFails(load('B=${UNSET}'), 'INVALID', /B in .*\.env:2:1: the variable UNSET is not set/);
  await assertFails(load('B=${DONUT_A}'), 'INVALID', /\.env:1:1: its references form a cycle/);
  await assertFails(load('B="open'), 'PARSE', /\.env:2:3/);
  await assertFails(load(`B=b\n${'B=${B}${B}\n'.repeat(40)}`), 'LIMIT', /longer than 32 MiB/);
});

test('populate puts the expanded values into the environment', () => {
  const files = { '.env': 'A=a\nB=${A}b', 'donut.config.cjs': 'module.exports = { b: process.env.B }' };
  assert.deepEqual(loadWith({}, { files, options: { ...options, populate: true } }).value, { b: 'ab' });
});

test('expand is refused under dataOnly', () =>
  assertFails(() => expand({}, {}, { dataOnly: true }), 'UNTRUSTED', /"expand"/));

test.run();
