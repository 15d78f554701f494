import assert from 'node:assert/strict';
import { link, utf16le } from '@proloader/devkit';
import { test } from 'uvu';
import { projectWith } from './command.js';

test('set, append and unset change the file, with values as JSON or else text', async () => {
  const { run, read } = projectWith({ '.donutrc.yaml': 'server:\n    port: 1 # ours\nlist: [a]\nold: 1\n' });
  const calls = [
    ['set', 'server.port', '-1'],
    ['set', 'server["a.b"]', 'some text'],
    ['append', 'list', 'true'],
    ['unset', 'list[0]'],
    ['unset', 'old'],
  ];
  for (const [command, ...operands] of calls)
    assert.equal((await run(command, 'donut', ...operands)).stderr, 'Updated .donutrc.yaml.\n');
  assert.equal(read('.donutrc.yaml'), 'server:\n    port: -1 # ours\n    a.b: some text\nlist: [true]\n');
  assert.equal((await run('unset', 'donut', 'old')).stderr, '.donutrc.yaml is already as asked.\n');
});

test('--dry-run shows a diff and writes nothing', async () => {
  const text = 'a: 1\nb: 2\nc: 3\nd: 4\ne: 5\nf: 6';
  const { run, read } = projectWith({ 'donut.config.yaml': text });
  const diff =
    '--- donut.config.yaml\n+++ donut.config.yaml\n@@ -2,5 +2,5 @@\n b: 2\n c: 3\n d: 4\n-e: 5\n+e: 0\n f: 6\n\\ No newline at end of file\n';
  assert.deepEqual(
    [(await run('set', 'donut', 'e', '0', '--dry-run')).stdout, read('donut.config.yaml')],
    [diff, text],
  );
});

test('--dry-run shows only the lines that change, also where they are far apart', async () => {
  const middle = Array.from({ length: 9 }, (_, index) => `k${index} = ${index}\n`).join('');
  const { run } = projectWith({ 'donut.config.toml': `[a]\nx = 1\n\n[b]\n${middle}\n[a.c]\ny = 2\n` });
  const { stdout } = await run('unset', 'donut', 'a', '--dry-run');
  assert.deepEqual(stdout.match(/^(-(?!--).*|\+(?!\+\+).*|@@)/gm), [
    '@@',
    '-[a]',
    '-x = 1',
    '-',
    '@@',
    '-',
    '-[a.c]',
    '-y = 2',
  ]);
});

test('--create starts the named file, or a JSON file', async () => {
  const calls = [
    [['a', '1', '--create', '.donutrc.toml'], '.donutrc.toml', 'a = 1\n'],
    [['a', '1', '--create'], 'donut.config.json', '{\n  "a": 1\n}\n'],
    [['--create', 'a', '1'], 'donut.config.json', '{\n  "a": 1\n}\n'],
  ];
  for (const [args, file, text] of calls) {
    const { run, read } = projectWith({});
    assert.deepEqual([(await run('set', 'donut', ...args)).stderr, read(file)], [`Created ${file}.\n`, text]);
  }
  assert.equal((await projectWith({}).run('set', 'donut', 'a', '1')).status, 1);
});

test('an unsafe edit is exit 1, and leaves the file', async () => {
  const text = 'module.exports = { a: 1, ...more };\n';
  const { run, read } = projectWith({ 'donut.config.cjs': text });
  const { status, stderr } = await run('set', 'donut', 'a', '2');
  assert.deepEqual([status, read('donut.config.cjs')], [1, text]);
  assert.match(stderr, /may override a/);
});

test('indent reports each file in any encoding, and goes on after a missing one', async () => {
  const { run } = projectWith({ a: utf16le('x\r\n\ty\r\n'), b: Buffer.from('é\n    y\n', 'latin1'), c: 'x' });
  const { status, stdout, stderr } = await run('indent', 'a', 'gone', 'b', 'c');
  assert.deepEqual([status, stdout], [1, 'a: 1 tab, CRLF\nb: 4 spaces, LF\nc: no indentation, no line endings\n']);
  assert.match(stderr, /gone: it does not exist/);
  assert.deepEqual(JSON.parse((await run('indent', 'b', '--json')).stdout), [
    { file: 'b', amount: 4, type: 'space', indent: '    ', newline: '\n' },
  ]);
});

test('an edit that runs no code still follows a link out of the project, unless --data-only forbids it', async () => {
  const { run, read } = projectWith({
    'app/.git/': {},
    'shared.json': '{"a":1}',
    'app/donut.config.json': link('shared.json'),
  });
  assert.equal((await run('set', 'donut', 'a', '2', '--cwd', 'app')).status, 0);
  assert.match((await run('set', 'donut', 'a', '3', '--cwd', 'app', '--data-only')).stderr, /outside the project/);
  assert.equal(read('shared.json'), '{"a":2}');
});

test('a value that repeats a key is refused', async () => {
  const { status, stderr } = await projectWith({ '.donutrc': {} }).run('set', 'donut', 'a', '{"b":1,"b":2}');
  assert.deepEqual([status, /has a key twice/.test(stderr)], [2, true]);
});

test.run();
