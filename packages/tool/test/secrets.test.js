import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { test } from 'uvu';
import { formatError } from '../dist/index.mjs';
import { schemas } from './schemas.js';
import { commandIn, toolIn, withVariables } from './tools.js';

const SECRET = /hunter|s3cret/;
const everythingOf = (error) => [formatError(error), inspect(error, { depth: null }), JSON.stringify(error)].join('\n');

test('only get shows a secret, whichever layer sets it', async () => {
  const { runWith } = commandIn({
    'base.toml': 'token = "hunter1"',
    '.donutrc': 'extends: ./base.toml\nname: a\ntoken: hunter2\n$env:\n  ci: { token: hunter3 }\n',
  });
  const calls = [
    ['print'],
    ['explain', '--env=ci'],
    ['explain', 'token'],
    ['check'],
    ['set', 'name', 'b', '--dry-run'],
    ['set', 'token', 'hunter5', '--dry-run'],
    ['set', 'token', '["hunter5"]'],
    ['set', 'token', '-hunter5'],
    ['set', 'token', 'hunter5', 'hunter6'],
    ['unset', 'token', '--dry-run'],
  ];
  for (const args of calls.flatMap((call) => [call, [...call, '--json']])) {
    const { stdout, stderr } = await runWith({ DONUT_TOKEN: 'hunter4' }, ...args);
    assert.match(stdout + stderr, /\w/);
    assert.doesNotMatch(stdout + stderr, SECRET, args.join(' '));
  }
  assert.equal((await runWith({}, 'get', 'token')).stdout, 'hunter2\n');
});

test('a pattern hides what is under it, in records and arrays too, and leaves the rest', async () => {
  const config = { hosts: { a: { key: 'hunter1', port: 1 } }, users: [{ name: 'n', auth: { pin: 1234 } }] };
  const { run } = commandIn({ '.donutrc': config }, { schema: undefined, secrets: ['hosts.*.key', 'users.*.auth'] });
  assert.deepEqual(JSON.parse((await run('print', '--json')).stdout), {
    hosts: { a: { key: '[hidden]', port: 1 } },
    users: [{ name: 'n', auth: '[hidden]' }],
  });
  assert.doesNotMatch(
    (await run('explain')).stdout + (await run('explain', 'users[0].auth.pin')).stdout,
    /hunter|1234/,
  );
});

for (const [vendor, schema] of Object.entries(schemas)) {
  test(`a secret that ${vendor} refuses is in no part of the error`, async () => {
    for (const text of ['token: hunter2', 'token: [hunter2]', 'tokne: hunter2']) {
      const error = await toolIn({ '.donutrc': text }, { schema, secrets: ['token'] }).failure();
      assert.match(formatError(error), /\.donutrc:1:1/);
      assert.doesNotMatch(everythingOf(error), SECRET);
    }
    const { failure } = toolIn({}, { schema, secrets: ['token'] });
    assert.doesNotMatch(everythingOf(await withVariables({ DONUT_TOKEN: 'hunter2' }, failure)), SECRET);
  });
}

const neighbours = [
  ['donut.config.json', '{"token":"hunter2","name":1}'],
  ['donut.config.json', '{"token":\n"hunter2",\n"name":1}'],
  ['donut.config.yaml', 'token: |\n  t-hunter2\n  s3cret\nname: 1\n'],
  ['donut.config.yaml', 'tags: [&key hunter2]\nname: 1\ntoken: *key\n'],
  ['donut.config.toml', 'token = """\nt-hunter2\ns3cret"""\nname = 1\n'],
  ['donut.config.ts', "const key = 't-hunter2';\nexport default { name: 1, token: key };\n"],
  ['donut.config.ts', "export default { token: process.env.NONE ?? 'hunter2', name: nope };\n"],
];
for (const [file, text] of neighbours) {
  test(`an error beside a secret has its line and no frame: ${JSON.stringify(text)}`, async () => {
    const error = await toolIn({ [file]: text }, { secrets: ['token'] }).failure();
    assert.match(formatError(error), /donut\.config\.\w+:\d+:\d+/);
    assert.doesNotMatch(formatError(error), / \| /);
    assert.doesNotMatch(everythingOf(error), SECRET);
  });
}

test('a secret is hidden in the message that a config throws', async () => {
  const source = 'const token = "hunter2";\nthrow new Error(`bad ${token}`);';
  const error = await toolIn({ 'donut.config.mjs': source }, { secrets: ['token'] }).failure();
  assert.match(formatError(error, { color: false }), /Error: bad \[hidden\]\n/);
});

test('a secret is in no field of what a config throws', async () => {
  const sources = [
    'throw { token: "hunter22" };',
    'throw Object.assign(new Error("bad"), { request: require("./account.json") });',
  ];
  for (const source of sources) {
    const files = { 'donut.config.cjs': source, 'account.json': { apiKey: 'hunter22' } };
    assert.doesNotMatch(everythingOf(await toolIn(files, { secrets: undefined }).failure()), SECRET, source);
  }
});

test('a frame never shows a line of a .env file', async () => {
  const { failure } = toolIn({ 'vars.txt': 'OTHER=hunter2\nDONUT_NMAE=a\n' }, { variables: { files: ['vars.txt'] } });
  assert.doesNotMatch(everythingOf(await failure()), SECRET);
  const broken = toolIn({ 'vars.txt': 'DONUT_NAME hunter2\n' }, { variables: { files: ['vars.txt'] } });
  assert.doesNotMatch(everythingOf(await broken.failure()), SECRET);
});

test('no slip of punctuation in a file makes its error show the secret', async () => {
  const files = Object.entries({
    'donut.config.json': '{\n  "name": "a",\n  "token": "hunter2",\n  "tags": ["b"]\n}\n',
    'compact.json': '{"name":"a","token":"hunter2","tags":["b"]}',
    'donut.config.yaml': 'name: a\ntoken: "hunter2"\ntags: [b]\n',
    'donut.config.toml': 'name = "a"\ntoken = "hunter2"\ntags = ["b"]\n',
    'donut.config.ts': "export default {\n  name: 'a',\n  token: 'hunter2',\n  tags: ['b'],\n};\n",
  });
  const { donut, write } = toolIn({}, { secrets: ['token'] });
  let failures = 0;
  for (const [file, text] of files) {
    const [from, to] = [text.indexOf('token'), text.indexOf('tags')];
    for (const { index } of text.slice(from, to).matchAll(/\W/g)) {
      for (const typed of ['', ...'"\':,={}[]\n']) {
        const mistyped = text.slice(0, from + index) + typed + text.slice(from + index + 1);
        write({ [file]: mistyped });
        const report = await donut.load({ filePath: file }).then(() => '', formatError);
        assert.doesNotMatch(report, SECRET, mistyped);
        if (report) failures++;
      }
    }
  }
  assert.ok(failures > 200);
});

test.run();
