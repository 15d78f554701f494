import assert from 'node:assert/strict';
import { trace } from '@proloader/core';
import { assertFails } from '@proloader/devkit';
import { test } from 'uvu';
import { z } from 'zod';
import { defineTool, formatError } from '../dist/index.mjs';
import { commandIn, toolIn } from './tools.js';

const renamed = { listen: 'server.port' };

const moves = [
  [renamed, { listen: 1, server: { host: 'h' } }, { server: { host: 'h', port: 1 } }],
  [{ 'old.a': 'a' }, { old: { a: null } }, { a: null }],
  [{ b: 'c', a: 'b' }, { a: 1 }, { c: 1 }],
  [{ ...renamed, srv: 'server' }, { listen: 1, srv: { host: 'h' } }, { server: { host: 'h', port: 1 } }],
  [{ a: 'b', 'a.x': 'x' }, { a: { x: 1, y: 2 } }, { x: 1, b: { y: 2 } }],
  [{ cache: 'cache.dir' }, { cache: 'c' }, { cache: { dir: 'c' } }],
  [{ cache: 'cache.dir' }, { cache: { dir: 'c' } }, { cache: { dir: 'c' } }],
];
for (const [keys, written, value] of moves) {
  test(`${JSON.stringify(keys)} makes ${JSON.stringify(value)} of ${JSON.stringify(written)}`, () => {
    const { donut } = toolIn({ 'donut.config.json': written }, { schema: undefined, renamed: keys, onWarning() {} });
    const config = donut.loadSync();
    assert.deepEqual([config.value, config.raw], [value, written]);
  });
}

test('a key moves in each layer before the merge, with one warning for each file', async () => {
  const heard = [];
  const { donut, at } = toolIn(
    {
      'donut.config.json': { extends: './p', server: { port: 2 }, overrides: [{ files: '*.js', listen: 3 }] },
      'p.json': { listen: 1 },
    },
    { renamed, blocks: true, onWarning: (warning) => heard.push(warning) },
  );
  const loader = donut.createLoader();
  assert.equal(loader.loadSync('a.css').value.server.port, 2);
  const origins = trace(structuredClone(loader.loadSync('a.js')), ['server', 'port']);
  assert.deepEqual(
    origins.map(({ keyPath }) => keyPath.join('.')),
    ['listen', 'server.port', 'overrides.0.listen'],
  );
  assert.deepEqual(
    heard.map(({ code, filePath }) => [code, filePath]),
    ['p.json', 'donut.config.json'].map((file) => ['DEPRECATED', at(file)]),
  );
  assert.match(heard[0].message, /"listen" in .*p\.json.*"server\.port"/s);
});

test("an issue keeps the old key's line, and both keys in one layer are an error", async () => {
  const { failure, write } = toolIn({ '.donutrc': 'name: a\nlisten: x' }, { renamed, onWarning() {} });
  const [{ path, line }] = (await failure()).issues;
  assert.deepEqual([path, line], [['server', 'port'], 2]);
  write({ '.donutrc': 'server: { port: 1 }\n\nlisten: 2' });
  const error = await failure();
  assert.match(error.message, /sets both "listen" and "server\.port"/);
  assert.equal(error.line, 3);
});

test('a secret stays hidden under its old name', async () => {
  const schema = z.strictObject({ auth: z.strictObject({ token: z.number() }) });
  const options = { schema, secrets: ['auth.token'], renamed: { apiKey: 'auth.token' }, onWarning() {} };
  const text = formatError(await toolIn({ '.donutrc': 'apiKey: hunter2-hunter2' }, options).failure());
  assert.match(text, /\.donutrc:1:1/);
  assert.doesNotMatch(text, /hunter2/);
});

test('a wrong map is refused when the tool is defined', async () => {
  for (const keys of [['a'], { a: 1 }, { 'a[': 'b' }, { 'a.*': 'b' }, { a: 'a' }, { a: 'b', b: 'a' }]) {
    await assertFails(() => defineTool('donut', { renamed: keys }), 'INVALID', /option "renamed"/);
  }
});

test('check reports each mistake and old key in blocks that do not apply, nested ones and presets too', async () => {
  const yaml = [
    'overrides:',
    '  - files: "*.js"',
    '    extends: ./p',
    '    listen: 1',
    '    $env: { ci: { name: 1 } }',
    '$env:',
    '  prod: { overrides: [{ files: a, tags: 1 }] }',
  ];
  const files = { 'donut.config.yaml': yaml.join('\n'), 'p.yaml': 'overrides:\n  - files: b\n    nmae: x' };
  const { status, stderr } = await commandIn(files, { blocks: true, renamed }).run('check');
  assert.equal(status, 1);
  assert.deepEqual(stderr.match(/^[\w.]+:\d+/gm).sort(), ['donut.config.yaml:5', 'donut.config.yaml:7', 'p.yaml:3']);
  assert.equal(stderr.match(/deprecated/g).length, 1);
});

test.run();
