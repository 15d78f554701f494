import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import { createInterface } from 'node:readline';
import { needs } from '@proloader/devkit';
import { test } from 'uvu';
import { z } from 'zod';
import { commandIn, startIn } from './tools.js';

const layered = {
  'base.toml': 'tags = ["a"]\n[server]\nport = 1\n',
  'donut.config.yaml': 'extends: ./base.toml\nname: corner # ours\ntags:\n  - b\n',
};

test('get prints a string as it is, and anything else as JSON', async () => {
  const { run } = commandIn(layered);
  const outputs = [];
  for (const args of [['name'], ['name', '--json'], ['server.port'], ['server']])
    outputs.push((await run('get', ...args)).stdout);
  assert.deepEqual(outputs, ['corner\n', '"corner"\n', '1\n', '{\n  "port": 1\n}\n']);
  const { status, stdout, stderr } = await run('get', 'constructor');
  assert.deepEqual([status, stdout, stderr], [1, '', 'constructor is not set.\n']);
});

test('explain shows the line or the variable of each value', async () => {
  assert.deepEqual((await commandIn(layered).runWith({ DONUT_SERVER_PORT: '2' }, 'explain')).stdout.split('\n'), [
    "name         'corner'  donut.config.yaml:2",
    "tags[0]      'a'       base.toml:1",
    "tags[1]      'b'       donut.config.yaml:4",
    'server.port  2         DONUT_SERVER_PORT',
    '  overrode   1         base.toml:3',
    '',
  ]);
  assert.equal((await commandIn({}).run('explain')).stdout, 'server.port  3000  schema default\n');
});

test('explain credits the file for a value that the schema has transformed', async () => {
  const schema = z.object({ to: z.string().transform((host) => ({ host })) });
  const { stdout } = await commandIn({ '.donutrc': 'to: a' }, { schema }).run('explain');
  assert.equal(stdout, "to  { host: 'a' }  .donutrc:1\n");
});

test('check exits with 1 and reports each issue, also as JSON', async () => {
  const { run, write, at } = commandIn({ '.donutrc': 'nmae: a\n' });
  const { status, stdout, stderr } = await run('check', '--json');
  const [{ filePath, line, suggestion }] = JSON.parse(stdout).issues;
  assert.deepEqual([status, filePath, line, suggestion], [1, at('.donutrc'), 1, 'name']);
  assert.match(stderr, /^\.donutrc:1:1 {2}nmae is not a setting/);
  write({ '.donutrc': 'name: a\n', 'throws.cjs': 'throw new Error("mine")' });
  assert.match(
    JSON.parse((await run('check', '--json', '--config=throws.cjs')).stdout).issues[0].message,
    /Error: mine/,
  );
  assert.deepEqual([(await run('check')).status, (await run('find')).stdout], [0, `${at('.donutrc')}\n`]);
});

test('check passes with no config where the settings are valid without one', async () => {
  const { status, stderr } = await commandIn({}).run('check');
  assert.deepEqual([status, stderr], [0, 'There is no donut config file, and the settings are valid without one.\n']);
});

test("help and messages have the tool's name", async () => {
  const { run } = commandIn({});
  const { stdout } = await run('--help');
  assert.match(stdout, /^Usage: donut config <command>.*init \[file\]/s);
  assert.doesNotMatch(stdout, /proloader|<name>\.|print <name>|--cascade/);
  const { status, stderr } = await run('gte', 'a');
  assert.equal(status, 2);
  assert.match(stderr, /no command "gte"\. Did you mean "get"\?\nRun "donut config --help"/);
  assert.ok(JSON.parse((await run('schema')).stdout).properties.extends);
});

const formats = {
  'donut.config.yaml': 'name: a # ours\n',
  'donut.config.ts': "export default () => ({ name: 'a' as string });\n",
  'donut.config.cjs': "module.exports = { name: 'a' };\n",
  'package.json': '{ "donut": { "name": "a" } }\n',
};
for (const [file, text] of Object.entries(formats)) {
  test(`set and append refuse what the schema would in ${file}, and write the rest`, async () => {
    const { run, read } = commandIn({ [file]: text });
    const refused = [
      [['set', 'server.port', 'x'], /server\.port: .*expected number/],
      [['set', 'server.prot', '1'], /Did you mean "port"/],
      [['append', 'tags', '["a"]'], /tags\[0\]: .*expected string/],
      [['set', '$env.ci.name', '["a"]'], /name: .*expected string/],
    ];
    for (const [args, message] of refused) {
      const { status, stderr } = await run(...args);
      assert.deepEqual([status, read(file)], [1, text]);
      assert.match(stderr, message);
    }
    assert.equal((await run('set', 'server.port', '80')).stderr, `Updated ${file}.\n`);
    assert.equal((await run('get', 'server.port')).stdout, '80\n');
  });
}

test('set starts a config only for a valid value', async () => {
  const { run, at } = commandIn({});
  assert.deepEqual([(await run('set', 'server.port', 'x')).status, fs.readdirSync(at())], [1, ['.git']]);
  assert.equal((await run('set', 'name', 'a')).stderr, 'Created donut.config.json.\n');
  assert.equal((await run('set', 'name', 'a', '--config', 'prdo.json')).status, 1);
});

test('a config with several mistakes can be fixed key by key', async () => {
  const { run, read } = commandIn({ '.donutrc': 'name: 1\nzebra: 1\ntags: x\n' });
  const calls = [['set', 'name', 'a'], ['unset', 'zebra'], ['set', 'tags', '[]'], ['check']];
  for (const args of calls) assert.equal((await run(...args)).status, 0, args.join(' '));
  assert.equal(read('.donutrc'), 'name: a\ntags: []\n');
});

test('set says which layer hides the key, and still validates the value', async () => {
  const { runWith, run } = commandIn(
    { '.donutrc': '$env:\n  ci:\n    name: c\n' },
    { env: 'ci', overrides: { tags: [] } },
  );
  const variable = { DONUT_SERVER_PORT: '2' };
  assert.match(
    (await runWith(variable, 'set', 'server.port', '1')).stderr,
    /^Updated.*\nDONUT_SERVER_PORT also sets server\.port/,
  );
  assert.equal((await runWith(variable, 'set', 'server.port', 'x')).status, 1);
  assert.match((await run('set', 'name', 'a')).stderr, /\.donutrc \(\$env\.ci\) also sets name/);
  assert.match((await run('append', 'tags', 'a')).stderr, /overrides also sets tags/);
});

test('the schema decides whether 1.10 is a number', async () => {
  const { run, read } = commandIn({});
  await run('set', 'name', '1.10');
  await run('set', 'server.port', '1.10');
  assert.deepEqual(JSON.parse(read('donut.config.json')), { name: '1.10', server: { port: 1.1 } });
});

const starters = ['json', 'jsonc', 'json5', 'yaml', 'toml', 'js', 'mjs', 'cjs', 'ts'].map(
  (type) => `donut.config.${type}`,
);
for (const file of [...starters, '.donutrc', 'package.json']) {
  test(`init writes a ${file} that loads and can be edited`, async () => {
    const { run, at } = commandIn({ 'package.json': {} });
    assert.equal((await run('init', file)).status, 0);
    assert.equal(JSON.parse((await run('check', '--json')).stdout).filePath, at(file));
    assert.equal((await run('set', 'server.port', '80')).stderr, `Updated ${file}.\n`);
  });
}

test('init also serves a tool with no presets, and one whose config is an array', async () => {
  for (const [options, value] of [
    [{ extends: false }, { server: { port: 3000 } }],
    [{ schema: z.array(z.string()) }, []],
  ]) {
    const { run } = commandIn({}, options);
    assert.equal((await run('init')).stderr, 'Created donut.config.json.\n');
    assert.deepEqual(JSON.parse((await run('print', '--json')).stdout), value);
  }
});

test('init gives each required key a value that the schema takes', async () => {
  const schema = z.object({
    url: z.url(),
    mode: z.enum(['a', 'b']),
    db: z.object({ port: z.int().min(1024) }),
    files: z.array(z.string()).min(2),
    optional: z.string().default('x'),
  });
  const { run, read } = commandIn({}, { schema });
  const { status, stderr } = await run('init');
  assert.match(stderr, /placeholder at each required key: url, mode, db\.port, files\./);
  assert.deepEqual(
    [status, JSON.parse(read('donut.config.json'))],
    [0, { url: 'https://example.com', mode: 'a', db: { port: 1024 }, files: ['change-me', 'change-me'] }],
  );
});

test('init reports a required key that no placeholder satisfies', async () => {
  const { status, stderr } = await commandIn({}, { schema: z.object({ id: z.string().regex(/^x\d$/) }) }).run('init');
  assert.equal(status, 1);
  assert.match(stderr, /^Created donut\.config\.json\.\n.*donut\.config\.json:1:1 {2}id: /s);
});

test('init replaces no config, and writes none that the search would miss', async () => {
  const { run, read, at } = commandIn({ '.donutrc': 'name: a\n', 'inner/': {} });
  assert.match((await run('init', 'donut.config.ts')).stderr, /config already: \.donutrc/);
  assert.deepEqual([(await run('init', 'settings.json', '--cwd=inner')).status, fs.readdirSync(at('inner'))], [1, []]);
  assert.deepEqual(
    [(await run('init', '--cwd=inner')).status, fs.readdirSync(at('inner'))],
    [0, ['donut.config.json']],
  );
  assert.deepEqual([(await run('init', '--config=prod.json')).status, read('.donutrc')], [0, 'name: a\n']);
});

test('watch reports changes, errors and recovery, and shows no secret', async () => {
  needs('signals');
  const { child, write } = startIn({ '.donutrc': 'token: hunter2' }, 'watch');
  const [results, messages] = [child.stdout, child.stderr].map((stream) =>
    createInterface(stream)[Symbol.asyncIterator](),
  );
  const next = async (lines) => (await lines.next()).value;
  assert.equal(await next(results), "{ token: '[hidden]', server: { port: 3000 } }");
  assert.match(await next(messages), /^Watching \.donutrc/);
  write({ '.donutrc': 'nmae: a' });
  assert.match(await next(messages), /^\.donutrc:1:1 {2}nmae is not a setting/);
  write({ '.donutrc': 'token: hunter3' });
  assert.equal(await next(results), "token: '[hidden]' -> '[hidden]'");
  await Promise.all([messages.next(), messages.next()]);
  assert.equal(await next(messages), 'The config loads again.');
  child.kill('SIGINT');
  assert.deepEqual(await once(child, 'exit'), [0, null]);
});

test.run();
