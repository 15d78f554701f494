// What a tool that names no secrets hides, and what its commands do for trust and privacy.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { inspect } from 'node:util';
import { assertFails, link, needs } from '@proloader/devkit';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { formatError } from '../dist/index.mjs';
import { commandIn, toolIn, withVariables } from './tools.js';

const plain = (error) => formatError(error, { color: false });
const unnamedIn = (files, options) => commandIn(files, { schema: undefined, secrets: undefined, ...options });
const printed = async (config, options) =>
  JSON.parse((await unnamedIn({ '.donutrc': config }, options).run('print', '--json')).stdout);

test('a string or number is hidden by the end of its key, and a lookalike is not', async () => {
  const names = ['password', 'DB_PASSWD', 'clientsecret', 'github-token', 'myAPIKey', 'access_key', 'PrivateKey'];
  const shown = { tokenLimit: 5, maxTokens: 6, useToken: true, secret: { name: 'a' }, key: 'b', note: 'secret sauce' };
  const configWith = (value) => ({
    ...shown,
    deep: [Object.fromEntries(names.map((name) => [name, value]))],
    api: { key: value },
    token: [value],
  });
  for (const value of ['x', 1234]) assert.deepEqual(await printed(configWith(value)), configWith('[hidden]'));
  assert.deepEqual(await printed(configWith('x'), { secrets: false }), configWith('x'));
});

test('of a URL only the password is hidden, and any other string that holds a secret is hidden whole', async () => {
  const cases = {
    'postgres://shop:p@ss/w0rd@db/shop': 'postgres://shop:[hidden]@db/shop',
    'https://ci:abc@registry.example/@shop/a@1': 'https://ci:[hidden]@registry.example/@shop/a@1',
    'redis://:abc@cache:6379': 'redis://:[hidden]@cache:6379',
    'jdbc:mysql://db/shop?user=a&password=xy&ssl=1': 'jdbc:mysql://db/shop?user=a&password=[hidden]&ssl=1',
    'http://localhost:3000/@shop/a': 'http://localhost:3000/@shop/a',
    'Bearer a/b+c=d': '[hidden]',
    'https://shop.example/?t=a%2Fb%2Bc%3Dd': '[hidden]',
    'again p@ss/w0rd': '[hidden]',
    'abc is too short to count': 'abc is too short to count',
  };
  assert.deepEqual((await printed({ token: 'a/b+c=d', list: Object.keys(cases) })).list, Object.values(cases));
});

test("a copy of another program's token is hidden, but not a plain word that is its password", async () => {
  const { runWith } = unnamedIn({ '.donutrc': { header: 'Bearer ghp_4471x', dialect: 'postgres' } });
  const { stdout } = await runWith({ GITHUB_TOKEN: 'ghp_4471x', PG_PASSWORD: 'postgres' }, 'print', '--json');
  assert.deepEqual(JSON.parse(stdout), { header: '[hidden]', dialect: 'postgres' });
});

test('an object that many paths lead to is hidden under each that makes it a secret, and is not walked for each', async () => {
  const config = `const nodes = Array.from({ length: 40 }, () => ({}));
    for (const node of nodes) node.all = [...nodes];
    const list = ['hunter2'];
    module.exports = { list, token: list, nodes };`;
  const { run } = unnamedIn({ 'donut.config.cjs': config });
  const shown = async (key) => JSON.parse((await run('explain', key, '--json')).stdout)[0].value;
  assert.deepEqual(await shown('list'), ['[hidden]']);
  const { failure } = toolIn({ 'donut.config.cjs': config });
  assert.match(plain(await failure()), /nodes is not a setting/);
  const yaml = unnamedIn({ '.donutrc': 'other: &a { pin: abc }\ncard: *a' }, { secrets: ['card.pin'] });
  assert.deepEqual(JSON.parse((await yaml.run('print', '--json')).stdout), {
    other: { pin: 'abc' },
    card: { pin: '[hidden]' },
  });
});

test('print says that it has hidden something, and print and explain take --reveal', async () => {
  const { run, write } = unnamedIn({ '.donutrc': 'token: hunter2' });
  assert.match((await run('print')).stderr, /hidden.*--reveal/);
  assert.doesNotMatch((await run('explain')).stdout, /hunter2/);
  for (const command of ['print', 'explain']) {
    const { stdout, stderr } = await run(command, '--reveal');
    assert.deepEqual([stdout.includes('hunter2'), stderr], [true, '']);
  }
  write({ '.donutrc': 'name: a' });
  assert.equal((await run('print')).stderr, '');
});

const mentions = [
  'API_KEY: a',
  '# the tokne',
  'pasword: a',
  'db: postgres://a:b@c',
  'login: a',
  'pin: 1',
  'api:\n  a: 1\n  key: b',
];
for (const line of mentions) {
  test(`no frame or diff is shown from a file with ${JSON.stringify(line)}`, async () => {
    const schema = z.looseObject({ port: z.number() });
    const options = { schema, secrets: ['card.pin'], renamed: { login: 'auth.token' }, onWarning() {} };
    const { run } = unnamedIn({ '.donutrc': `port: x\n${line}\n` }, options);
    assert.match((await run('check')).stderr, /^\.donutrc:1:1 {2}port: [^\n]*\n$/);
    assert.equal((await run('set', 'port', '1', '--dry-run')).stdout, '.donutrc: port would change\n');
    const { keys, before, after } = JSON.parse((await run('set', 'port', '1', '--dry-run', '--json')).stdout);
    assert.deepEqual([keys, before, after], [['port'], undefined, undefined]);
  });
}

test('a diff is withheld where the edit brings the secret, and shown where there is none', async () => {
  const { run } = unnamedIn({ '.donutrc': 'secure: true\nselect: [mapping, keywords]\n' }, { secrets: ['pin'] });
  assert.equal((await run('set', 'db', '{"password":"a"}', '--dry-run')).stdout, '.donutrc: db would change\n');
  assert.match((await run('set', 'port', '1', '--dry-run')).stdout, /^ secure: true$[\s\S]*^\+port: 1$/m);
});

test('a refusal quotes no code of a file that may hold a secret', async () => {
  const { run, write } = unnamedIn({ 'donut.config.mjs': 'export default { a: makeIt() };' });
  assert.match((await run('set', 'a.b', '1')).stderr, /computed by `makeIt\(\)`/);
  write({ 'donut.config.mjs': 'export default { token: 1, a: makeIt() };' });
  assert.match((await run('set', 'a.b', '1')).stderr, /mjs:1:\d+: a is computed by \[hidden\]/);
});

test("an unknown key is cut after a secret's name, unless the rest only completes a word", async () => {
  for (const schema of [z.strictObject({}), v.strictObject({})]) {
    const { failure } = toolIn(
      { '.donutrc': '{ "token:swordfish": 1, "passwordswordfish": 1, "maxTokens": 1 }' },
      { schema },
    );
    const error = await failure();
    assert.deepEqual(
      error.issues.map(({ unknownKey }) => unknownKey.join()),
      ['token…', 'password…', 'maxTokens'],
    );
    assert.doesNotMatch(inspect(error, { depth: null }) + plain(error), /fish/);
  }
});

test('explain shows the layers of a value that the schema refuses, and then the issue', async () => {
  const { run } = commandIn({ 'p.yaml': 'name: a', '.donutrc': 'extends: ./p\nname: 1\ntokne: hunter2' });
  const { status, stdout, stderr } = await run('explain');
  assert.match(stdout, /name +1 +\.donutrc:2\n +overrode +'a' +p\.yaml:1\ntokne +'\[hidden\]'/);
  assert.deepEqual([status, /name: .*expected string/.test(stderr)], [1, true]);
});

test('set writes null after a blank key, and judges it as one that overrides', async () => {
  const files = { 'p.yaml': 'name: a\ntags: [a]', '.donutrc': 'extends: ./p\nname:\ntags:\n' };
  const { run } = commandIn(files, { schema: z.object({ name: z.string().nullable(), tags: z.array(z.string()) }) });
  assert.equal((await run('set', 'name', 'null')).stderr, 'Updated .donutrc.\n');
  assert.deepEqual(JSON.parse((await run('print', '--json')).stdout), { name: null, tags: ['a'] });
  assert.match((await run('set', 'tags', 'null')).stderr, /would not be valid/);
});

test('a shortened environment gives a warning, and check lists the blocks', async () => {
  const { run } = commandIn({ '.donutrc': '$env:\n  production: {}\n  staging: {}\n  dev: {}' });
  for (const [env, name] of Object.entries({ prod: 'production', stg: 'staging', development: 'dev' }))
    assert.match((await run('print', '--env', env)).stderr, new RegExp(`has one named "${name}"`));
  assert.equal((await run('print', '--env', 'qa')).stderr, '');
  assert.match((await run('check', '--env', 'qa')).stderr, /blocks are: production, staging, dev\./);
  assert.doesNotMatch((await run('check', '--env', 'dev')).stderr, /blocks are/);
});

test('init leaves each secret to its variable', async () => {
  const schema = z.strictObject({ name: z.string(), pin: z.number(), db: z.strictObject({ password: z.string() }) });
  const { run, read } = commandIn({}, { schema, secrets: ['pin'] });
  const { status, stderr } = await run('init');
  assert.deepEqual([status, JSON.parse(read('donut.config.json'))], [0, { name: 'change-me', db: {} }]);
  assert.match(stderr, /DONUT_PIN[\s\S]*DONUT_DB_PASSWORD/);
});

test("the user's own config is created for that user alone, and a project's as usual", async () => {
  needs('permissions');
  const { runWith, at } = commandIn({ 'home/': {} }, { global: true });
  const mask = process.umask(0o022);
  for (const flags of [['--global'], []])
    await runWith({ XDG_CONFIG_HOME: at('home/new') }, 'set', 'name', 'a', ...flags);
  process.umask(mask);
  const paths = ['home/new', 'home/new/donut', 'home/new/donut/config.json', 'donut.config.json'];
  assert.deepEqual(
    paths.map((path) => fs.statSync(at(path)).mode & 0o777),
    [0o700, 0o700, 0o600, 0o644],
  );
});

const doors = [
  [{ 'app/donut.config.json': link('home/old.json') }, {}],
  [{ 'app/donut.config.json': link('home/new.json') }, {}],
  [{ 'app/config': link('home') }, { create: 'config/donut.config.json' }],
  [{ 'app/door': link('home') }, { filePath: 'door/deep/new.json', create: 'new.json' }],
];
for (const [files, options] of doors) {
  test(`under dataOnly, no edit goes through ${JSON.stringify(files)}`, async () => {
    const { donut, at, read } = toolIn(
      { 'app/.git/': {}, 'home/old.json': '{}', ...files },
      { cwd: 'app', dataOnly: true },
    );
    await assertFails(() => donut.update([{ op: 'set', path: ['name'], value: 'a' }], options), 'UNTRUSTED', /outside/);
    assert.deepEqual([fs.readdirSync(at('home')), read('home/old.json')], [['old.json'], '{}']);
  });
}

test('a repeated key elsewhere in package.json hinders neither an edit nor the line of an issue', async () => {
  const { run, read } = commandIn({ 'package.json': '{"a":1,"a":2,\n"donut":{"name":1}}' });
  assert.match((await run('check')).stderr, /^package\.json:2:10/);
  assert.equal((await run('set', 'name', 'b')).status, 0);
  assert.equal(read('package.json'), '{"a":1,"a":2,\n"donut":{"name":"b"}}');
});

test('a loader reads the variables once, and again when it is cleared or has failed', async () => {
  const loader = toolIn({ 'a/.donutrc': {}, 'b/.donutrc': {} }).donut.createLoader();
  const portIn = (directory, port) =>
    withVariables({ DONUT_SERVER_PORT: port }, () => loader.loadSync(directory).value.server.port);
  assert.deepEqual([await portIn('a', '1'), await portIn('b', '2')], [1, 1]);
  loader.clearCache();
  await assertFails(() => portIn('a', 'x'), 'INVALID', /must be a number/);
  assert.equal(await portIn('a', '3'), 3);
});

test.run();
