import assert from 'node:assert/strict';
import { explain } from '@proloader/core';
import { assertFails } from '@proloader/devkit';
import { test } from 'uvu';
import { env, loadWith } from './support.js';

const over = (defaults, variables, more) => loadWith(variables, { defaults, ...more }).value;

test('a name finds its key, whatever the case, dashes and underscores', () => {
  const defaults = { outDir: 'a', 'dry-run': false, max_size: 1, server: { baseURL: 'a', tls: { port: 1 } } };
  const variables = {
    DONUT_OUT_DIR: 'b',
    DONUT_DRY_RUN: '1',
    DONUT_MAXSIZE: '2',
    DONUT_SERVER_BASE_URL: 'b',
    DONUT_SERVER__TLS_PORT: '2',
  };
  assert.deepEqual(over(defaults, variables), {
    outDir: 'b',
    'dry-run': true,
    max_size: 2,
    server: { baseURL: 'b', tls: { port: 2 } },
  });
});

test('an unknown key is camelCase and a string, inside the longest known object', () => {
  const variables = {
    DONUT_NEW_THING__SUB_KEY: '1',
    DONUT_SERVER_HOST_NAME: 'true',
    DONUT_PORT_NAME: 'x',
    DONUT_: 'x',
  };
  assert.deepEqual(over({ server: {}, port: 1 }, variables), {
    newThing: { subKey: '1' },
    server: { hostName: 'true' },
    port: 1,
    portName: 'x',
  });
});

test('two possible keys are an error, and the names that it offers work', async () => {
  const defaults = { serverPort: 1, server: { port: 1 } };
  const error = await assertFails(
    () => over(defaults, { DONUT_SERVER_PORT: '2' }),
    'INVALID',
    /server\.port or serverPort/,
    /DONUT_SERVER__PORT or DONUT_SERVERPORT/,
  );
  assert.equal(error.variable, 'DONUT_SERVER_PORT');
  assert.deepEqual(over(defaults, { DONUT_SERVER__PORT: '2', DONUT_SERVERPORT: '3' }), {
    serverPort: 3,
    server: { port: 2 },
  });
});

test('a value takes the type of the lower one', () => {
  const cases = [
    [1, '-1.5e3', -1500],
    [1n, '9007199254740993', 9007199254740993n],
    [true, 'FALSE', false],
    ['a', ' 007 ', ' 007 '],
    [null, '1', '1'],
    [['a'], 'b, c,', ['b', 'c']],
    [['a'], '[abc].js', ['[abc].js']],
    [['a'], '["b,c", 1]', ['b,c', 1]],
    [['a'], '[]', []],
    [[1], '2,3', [2, 3]],
    [{ a: 1, list: [1] }, '{"b":2,"list":[2]}', { a: 1, b: 2, list: [2] }],
    [1, '', 1],
  ];
  for (const [lower, text, expected] of cases)
    assert.deepEqual(over({ key: lower }, { DONUT_KEY: text }).key, expected);
});

test('a value that does not fit names its variable and is not shown', async () => {
  const cases = [
    [1, 'hunter2', /must be a number/],
    [1, '0x2', /must be a number/],
    [1, ' ', /must be a number/],
    [1, '9007199254740993', /must be a number/],
    [true, 'hunter2', /must be true, false, 1 or 0/],
    [{}, '{"a":hunter2}', /must be an object in JSON/],
    [{}, '[2]', /must be an object in JSON/],
    [['a'], '["hunter2"', /must be an array/],
    [[1], '1,hunter2', /each item is a number/],
  ];
  for (const [lower, text, reason] of cases) {
    const error = await assertFails(() => over({ key: lower }, { DONUT_KEY: text }), 'INVALID', /DONUT_KEY/, reason);
    assert.equal(error.variable, 'DONUT_KEY');
    assert.doesNotMatch(`${error.stack}${error.cause.stack}`, /hunter2/);
  }
});

test('a variable cannot set a part of an array', () =>
  assertFails(() => over({ tags: ['a'] }, { DONUT_TAGS__0: 'b' }), 'INVALID', /DONUT_TAGS__0: tags is an array/));

test('a name or value that is nested too deep is refused', async () => {
  await assertFails(() => over({}, { [`DONUT_${'A__'.repeat(101)}A`]: '1' }), 'LIMIT', /over 100 words/);
  const deep = `${'['.repeat(100)}${']'.repeat(100)}`;
  await assertFails(() => over({ a: [] }, { DONUT_A: deep }), 'LIMIT', /DONUT_A: its data is nested over 100 deep/);
});

test('no variable reaches a prototype', () => {
  const variables = {
    DONUT___proto____POLLUTED: '1',
    DONUT_CONSTRUCTOR__PROTOTYPE__POLLUTED: '1',
    DONUT_A: '{"__proto__":{"polluted":1}}',
  };
  const value = over({ a: {} }, variables);
  assert.deepEqual(value, { a: {}, proto: { polluted: '1' }, constructor: { prototype: { polluted: '1' } } });
  assert.equal({}.polluted, undefined);
});

test('each variable is a layer under overrides, and a key lies above its object', () => {
  const config = loadWith(
    { DONUT_A_B: '2', DONUT_A: '{"b":1}' },
    { defaults: { a: { b: 0 } }, overrides: { a: { b: 3 } } },
  );
  assert.deepEqual(
    explain(config, ['a', 'b']).map(({ kind, name, value }) => [kind, name, value]),
    [
      ['defaults', undefined, 0],
      ['variable', 'DONUT_A', 1],
      ['variable', 'DONUT_A_B', 2],
      ['overrides', undefined, 3],
    ],
  );
});

test('the prefix comes from the namespace, unless it is given', () => {
  const variables = { MY_TOOL_A: '1', SCOPE_TOOL_A: '2', APP_A: '3' };
  assert.deepEqual(over({}, variables, { namespace: 'my-tool' }), { a: '1' });
  assert.deepEqual(over({}, variables, { namespace: '@scope/tool' }), { a: '2' });
  assert.deepEqual(over({}, variables, { options: { prefix: 'APP_' } }), { a: '3' });
});

test('wrong options are refused', () => {
  const cases = [
    [{ files: '.env' }, /"files".*an array/],
    [{ file: [] }, /no option "file"/],
    ['.env', /an object of options/],
  ];
  for (const [options, message] of cases) assert.throws(() => env(options), { code: 'ERR_PROLOAD_INVALID', message });
});

test('a comma inside braces does not split', () => {
  const split = (text) => over({ key: ['a'] }, { DONUT_KEY: text }).key;
  assert.deepEqual(split('*.{js,{c,m}ts}, lib,{a,b}'), ['*.{js,{c,m}ts}', 'lib', '{a,b}']);
  assert.deepEqual(split('a},b{,c'), ['a}', 'b{', 'c']);
});

test('an index is refused however it is spelt, unless it is part of a known key', async () => {
  const defaults = { app: { stores: [{ token: 'a' }], stores2: 1 } };
  for (const rest of ['_0', '__01', '_0_TOKEN', '_10__TOKEN', '__0_TOKEN', '0_TOKEN', '-0', '.0.token', '[0]'])
    await assertFails(() => over(defaults, { [`DONUT_APP_STORES${rest}`]: 'b' }), 'INVALID', /app\.stores is an array/);
  assert.equal(over(defaults, { DONUT_APP_STORES_2: '2' }).app.stores2, 2);
});

test("under a 'replace' rule, a variable for one key joins the object, and one for the object replaces it", () => {
  const replacing = (variables) => over({ deploy: { bucket: 'b' } }, variables, { mergeRules: { deploy: 'replace' } });
  assert.deepEqual(replacing({ DONUT_DEPLOY_TOKEN: 't' }).deploy, { bucket: 'b', token: 't' });
  assert.deepEqual(replacing({ DONUT_DEPLOY: '{"branch":"a"}', DONUT_DEPLOY_TOKEN: 't' }).deploy, {
    branch: 'a',
    token: 't',
  });
});

test('the known keys are listed once, however many variables there are', () => {
  const listings = (count) => {
    let calls = 0;
    const keys = Array.from({ length: count }, (_, index) => `key${index}`);
    const flags = new Proxy(Object.fromEntries(keys.map((key) => [key, 0])), {
      ownKeys: (target) => ++calls && Reflect.ownKeys(target),
    });
    const plugin = env();
    const plugins = [{ ...plugin, addLayers: (_, host) => plugin.addLayers({ flags }, host) }];
    const { value } = loadWith(Object.fromEntries(keys.map((key) => [`DONUT_FLAGS_${key}`, '1'])), { plugins });
    assert.equal(value.flags[keys.at(-1)], 1);
    return calls;
  };
  assert.deepEqual([listings(1), listings(50)], [1, 1]);
});

test.run();
