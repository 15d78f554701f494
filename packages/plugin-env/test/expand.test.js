// biome-ignore-all lint/suspicious/noTemplateCurlyInString: references are what is tested
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { trace } from '@proloader/core';
import { assertFails, needs, plugins } from '@proloader/devkit';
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

test('each operator gives what the shell gives', () => {
  needs('sh');
  const templates = ['SET', 'EMPTY', 'UNSET'].flatMap((name) =>
    [':-x', '-x', ':+x', '+x', ':+${SET}${UNSET-y}', '-'].map((rest) => `<\${${name}${rest}}>`),
  );
  templates.push('<${SET:?why}>', '<${EMPTY?why}>');
  const variables = { SET: 'a', EMPTY: '' };
  const script = templates.map((template) => `echo "${template}"`).join('\n');
  const lines = execFileSync('sh', ['-c', script], { encoding: 'utf8', env: variables }).trim().split('\n');
  assert.deepEqual(expand({ lines: templates }, variables), { lines });
});

test("a required variable that is missing, and the shell's other forms, are errors", async () => {
  await assertFails(() => expand({ a: '${EMPTY:?fill it}' }, { EMPTY: '' }), 'INVALID', /EMPTY is empty: fill it/);
  await assertFails(() => expand({ a: '${UNSET?}' }, {}), 'INVALID', /UNSET is not set\.\nSet it\./);
  const forms = ['A%/*', 'A##*/', 'A/a/b', 'A:0:2', 'A=x', 'A^^', 'A,,', 'A@Q', 'A[0]', '#A', '!A', 'A:-${B%x}'];
  for (const form of forms) {
    const load = () => expand({ a: `\${${form}}` }, { A: 'a' }, { overrides: { a: 1 } });
    await assertFails(load, 'INVALID', /not supported/);
  }
});

test('only in a .env file does a backslash escape a dollar sign, and single quotes keep their text', () => {
  const text = ['DONUT_A="\\${X} \\$5 ${X}"', "DONUT_B='${X} \\$ $${ ${'", 'DONUT_C=\\$${X}', 'DONUT_D=${DONUT_B}'];
  assert.deepEqual(expand({ e: 'C:\\${X}' }, { X: 'x' }, { files: { '.env': text.join('\n') } }), {
    a: '${X} $5 x',
    b: '${X} \\$ $${ ${',
    c: '$x',
    d: '${X} \\$ $${ ${',
    e: 'C:\\x',
  });
});

test('an empty reference sets nothing and leaves an array, whose other items keep their places', () => {
  const config = {
    extends: ['${UNSET:-}'],
    a: '${EMPTY}',
    b: '',
    list: ['${UNSET-}', ['${EMPTY}', 'x'], '${UNSET:+y}', 'z'],
  };
  const files = { 'donut.config.json': config };
  const loaded = loadWith(
    { EMPTY: '' },
    { files, plugins: [...plugins('json'), env(options)], defaults: { a: 1, b: 2 } },
  );
  assert.deepEqual(loaded.value, { a: 1, b: '', list: [['x'], 'z'] });
  assert.deepEqual(trace(loaded, ['list', 0, 0]).at(-1).keyPath, ['list', 1, 1]);
  assert.deepEqual(trace(loaded, ['list', 1]).at(-1).keyPath, ['list', 3]);
});

test('an unresolved reference is an error only if the merge keeps it', async () => {
  const files = { 'p.json': { port: '${UNSET}', list: ['${UNSET}'], out: './${UNSET}/x' } };
  const config = { extends: './p.json', out: 'o' };
  const more = { files, defaults: { port: 1 }, pathKeys: ['out'] };
  assert.equal(expand(config, { DONUT_PORT: '80', DONUT_LIST: 'a' }, more).port, 80);
  assert.deepEqual(expand({ ...config, port: 2, list: [] }, {}, { ...more, arrays: 'replace' }).list, []);
  const keyOf = async (...args) => (await assertFails(() => expand(...args), 'INVALID', /UNSET is not set/)).keyPath;
  assert.deepEqual(await keyOf({ ...config, port: 2, list: ['a'] }, {}, more), ['list', 0]);
  assert.deepEqual(await keyOf(config, { DONUT_LIST: 'a' }, more), ['port']);
  assert.deepEqual(await keyOf({ extends: './p.json', port: 2, list: null }, {}, more), ['out']);

  const over = { ...config, port: 2, list: null };
  assert.equal(expand(over, {}, { ...more, mergeRules: { port: (_base, upper) => upper } }).port, 2);
  for (const port of [(base) => base, (base, upper) => `${base}:${upper}`])
    assert.deepEqual(await keyOf(over, {}, { files, mergeRules: { port } }), ['port']);
});

test('an unresolved value of a .env file may be overridden, and a malformed one may not', async () => {
  const load = (text, overrides) => expand({}, {}, { files: { '.env': text }, overrides });
  assert.deepEqual(load('DONUT_A=${UNSET}\nOTHER=${A%x}', { a: 1 }), { a: 1 });
  const error = await assertFails(() => load('DONUT_A=${UNSET}', { b: 1 }), 'INVALID', /UNSET is not set/);
  assert.deepEqual([error.variable, error.line], ['DONUT_A', 1]);
  await assertFails(() => load('DONUT_A=${A%x}', { a: 1 }), 'INVALID', /not supported/);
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
    'at ${host}': /the variable host is not set/,
    '${UNSET:-hunter2': /not closed/,
    '${UNSET:=hunter2}': /not supported/,
    '${UNSET:?ask for ${WORD}}': /UNSET is not set: ask for \$\{WORD\}/,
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
