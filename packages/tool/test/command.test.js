import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import { createInterface } from 'node:readline';
import { needs } from '@proloader/devkit';
import { test } from 'uvu';
import { commandIn } from './tools.js';

const layered = {
  'base.toml': 'tags = ["a"]\n[server]\nport = 1\n',
  'donut.config.yaml': 'extends: ./base.toml\nname: corner # ours\ntags:\n  - b\n',
};

test('get prints a string as it is, and anything else as JSON', () => {
  const { run } = commandIn(layered);
  const outputs = [['name'], ['name', '--json'], ['server.port'], ['server']].map((args) => run('get', ...args).stdout);
  assert.deepEqual(outputs, ['corner\n', '"corner"\n', '1\n', '{\n  "port": 1\n}\n']);
  const { status, stdout, stderr } = run('get', 'constructor');
  assert.deepEqual([status, stdout, stderr], [1, '', 'constructor is not set.\n']);
});

test('explain shows the line or the variable of each value', () => {
  assert.deepEqual(commandIn(layered).runWith({ DONUT_SERVER_PORT: '2' }, 'explain').stdout.split('\n'), [
    "name         'corner'  donut.config.yaml:2",
    "tags[0]      'a'       base.toml:1",
    "tags[1]      'b'       donut.config.yaml:4",
    'server.port  2         DONUT_SERVER_PORT',
    '  overrode   1         base.toml:3',
    '',
  ]);
  assert.equal(commandIn({}).run('explain').stdout, 'server.port  3000  schema default\n');
});

test('explain credits the file for a value that the schema has transformed', () => {
  const schema = 'z.object({ to: z.string().transform((host) => ({ host })) })';
  const { stdout } = commandIn({ '.donutrc': 'to: a' }, `schema: ${schema}`).run('explain');
  assert.equal(stdout, "to  { host: 'a' }  .donutrc:1\n");
});

test('check exits with 1 and reports each issue, also as JSON', () => {
  const { run, write, at } = commandIn({ '.donutrc': 'nmae: a\n' });
  const { status, stdout, stderr } = run('check', '--json');
  const [{ filePath, line, suggestion }] = JSON.parse(stdout).issues;
  assert.deepEqual([status, filePath, line, suggestion], [1, at('.donutrc'), 1, 'name']);
  assert.match(stderr, /^\.donutrc:1:1 {2}nmae is not a setting/);
  write({ '.donutrc': 'name: a\n', 'throws.cjs': 'throw new Error("mine")' });
  assert.match(JSON.parse(run('check', '--json', '--config=throws.cjs').stdout).issues[0].message, /Error: mine/);
  assert.deepEqual([run('check').status, run('find').stdout], [0, `${at('.donutrc')}\n`]);
});

test("help and messages have the tool's name", () => {
  const { run } = commandIn({});
  const { stdout } = run('--help');
  assert.match(stdout, /^Usage: donut config <command>.*init \[file\]/s);
  assert.doesNotMatch(stdout, /proloader|<name>\.|print <name>|--cascade/);
  const { status, stderr } = run('gte', 'a');
  assert.equal(status, 2);
  assert.match(stderr, /no command "gte"\. Did you mean "get"\?\nRun "donut config --help"/);
  assert.ok(JSON.parse(run('schema').stdout).properties.extends);
});

const formats = {
  'donut.config.yaml': 'name: a # ours\n',
  'donut.config.ts': "export default () => ({ name: 'a' as string });\n",
  'donut.config.cjs': "module.exports = { name: 'a' };\n",
  'package.json': '{ "donut": { "name": "a" } }\n',
};
for (const [file, text] of Object.entries(formats)) {
  test(`set and append refuse what the schema would in ${file}, and write the rest`, () => {
    const { run, read } = commandIn({ [file]: text });
    const refused = [
      [['set', 'server.port', 'x'], /server\.port: .*expected number/],
      [['set', 'server.prot', '1'], /Did you mean "port"/],
      [['append', 'tags', '["a"]'], /tags\[0\]: .*expected string/],
      [['set', '$env.ci.name', '["a"]'], /name: .*expected string/],
    ];
    for (const [args, message] of refused) {
      const { status, stderr } = run(...args);
      assert.deepEqual([status, read(file)], [1, text]);
      assert.match(stderr, message);
    }
    assert.equal(run('set', 'server.port', '80').stderr, `Updated ${file}.\n`);
    assert.equal(run('get', 'server.port').stdout, '80\n');
  });
}

test('set starts a config only for a valid value', () => {
  const { run, at } = commandIn({});
  assert.deepEqual([run('set', 'server.port', 'x').status, fs.readdirSync(at())], [1, ['.git']]);
  assert.equal(run('set', 'name', 'a').stderr, 'Created donut.config.json.\n');
  assert.equal(run('set', 'name', 'a', '--config', 'prdo.json').status, 1);
});

test('a config with several mistakes can be fixed key by key', () => {
  const { run, read } = commandIn({ '.donutrc': 'name: 1\nzebra: 1\ntags: x\n' });
  const calls = [['set', 'name', 'a'], ['unset', 'zebra'], ['set', 'tags', '[]'], ['check']];
  assert.deepEqual([calls.map((args) => run(...args).status), read('.donutrc')], [[0, 0, 0, 0], 'name: a\ntags: []\n']);
});

test('set says which layer hides the key, and still validates the value', () => {
  const { runWith, run } = commandIn(
    { '.donutrc': '$env:\n  ci:\n    name: c\n' },
    "env: 'ci', overrides: { tags: [] }",
  );
  const variable = { DONUT_SERVER_PORT: '2' };
  assert.match(
    runWith(variable, 'set', 'server.port', '1').stderr,
    /^Updated.*\nDONUT_SERVER_PORT also sets server\.port/,
  );
  assert.equal(runWith(variable, 'set', 'server.port', 'x').status, 1);
  assert.match(run('set', 'name', 'a').stderr, /\.donutrc \(\$env\.ci\) also sets name/);
  assert.match(run('append', 'tags', 'a').stderr, /overrides also sets tags/);
});

test('the schema decides whether 1.10 is a number', () => {
  const { run, read } = commandIn({});
  run('set', 'name', '1.10');
  run('set', 'server.port', '1.10');
  assert.deepEqual(JSON.parse(read('donut.config.json')), { name: '1.10', server: { port: 1.1 } });
});

const starters = ['json', 'jsonc', 'json5', 'yaml', 'toml', 'js', 'mjs', 'cjs', 'ts'].map(
  (type) => `donut.config.${type}`,
);
for (const file of [...starters, '.donutrc', 'package.json']) {
  test(`init writes a ${file} that loads and can be edited`, () => {
    const { run, at } = commandIn({ 'package.json': {} });
    assert.equal(run('init', file).status, 0);
    assert.equal(JSON.parse(run('check', '--json').stdout).filePath, at(file));
    assert.equal(run('set', 'server.port', '80').stderr, `Updated ${file}.\n`);
  });
}

test('init also serves a tool with no presets, and one whose config is an array', () => {
  for (const [options, value] of [
    ['extends: false', { server: { port: 3000 } }],
    ['schema: z.array(z.string())', []],
  ]) {
    const { run } = commandIn({}, options);
    assert.equal(run('init').stderr, 'Created donut.config.json.\n');
    assert.deepEqual(JSON.parse(run('print', '--json').stdout), value);
  }
});

test('init gives each required key a value that the schema takes', () => {
  const schema = `z.object({ url: z.url(), mode: z.enum(['a', 'b']), db: z.object({ port: z.int().min(1024) }),
    files: z.array(z.string()).min(2), optional: z.string().default('x') })`;
  const { run, read } = commandIn({}, `schema: ${schema}`);
  const { status, stderr } = run('init');
  assert.match(stderr, /placeholder at each required key: url, mode, db\.port, files\./);
  assert.deepEqual(
    [status, JSON.parse(read('donut.config.json'))],
    [0, { url: 'https://example.com', mode: 'a', db: { port: 1024 }, files: ['change-me', 'change-me'] }],
  );
});

test('init reports a required key that no placeholder satisfies', () => {
  const { status, stderr } = commandIn({}, 'schema: z.object({ id: z.string().regex(/^x\\d$/) })').run('init');
  assert.equal(status, 1);
  assert.match(stderr, /^Created donut\.config\.json\.\n.*donut\.config\.json:1:1 {2}id: /s);
});

test('init replaces no config, and writes none that the search would miss', () => {
  const { run, read, at } = commandIn({ '.donutrc': 'name: a\n', 'inner/': {} });
  assert.match(run('init', 'donut.config.ts').stderr, /config already: \.donutrc/);
  assert.deepEqual([run('init', 'settings.json', '--cwd=inner').status, fs.readdirSync(at('inner'))], [1, []]);
  assert.deepEqual([run('init', '--cwd=inner').status, fs.readdirSync(at('inner'))], [0, ['donut.config.json']]);
  assert.deepEqual([run('init', '--config=prod.json').status, read('.donutrc')], [0, 'name: a\n']);
});

test('watch reports changes, errors and recovery, and shows no secret', async () => {
  needs('signals');
  const { start, write } = commandIn({ '.donutrc': 'token: hunter2' });
  const child = start('watch');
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
