import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fixture, has } from '@proloader/devkit';
import { test } from 'uvu';
import { bin, projectWith } from './command.js';

const examples = {
  'monorepo/apps/web': {
    glaze: 'chocolate',
    toppings: ['sprinkles', 'hazelnuts'],
    oven: { celsius: 180, minutes: 15 },
  },
  'monorepo/packages/api': { glaze: 'sugar', toppings: ['sprinkles'], oven: { celsius: 200, minutes: 1 } },
  typescript: { glaze: 'maple', batch: 12 },
  'package-key': { glaze: 'lemon' },
  'rc-file': { glaze: 'vanilla' },
};
for (const [name, value] of Object.entries(examples)) {
  test(`print shows the example ${name}`, async () => {
    assert.deepEqual(
      JSON.parse((await projectWith({}).run('print', 'donut', '--json', '--env', 'ci', '--cwd', fixture(name))).stdout),
      value,
    );
  });
}

test('print describes what JSON cannot hold, keeps logs out of the result, and ends despite a timer', () => {
  const source =
    'console.log("hello"); setInterval(() => {}, 1e3); const loop = {}; loop.self = loop; export default { run() {}, pattern: /x/g, loop, big: 1n, most: Infinity, set: new Set([1]) }';
  const { runBin } = projectWith({ 'donut.config.mjs': source });
  const { stdout, stderr, status } = runBin('print', 'donut', '--json');
  assert.deepEqual(JSON.parse(stdout), {
    run: '[Function: run]',
    pattern: '/x/g',
    loop: { self: '[Circular]' },
    big: '1',
    most: 'Infinity',
    set: [1],
  });
  assert.deepEqual([stderr, status], ['hello\n', 0]);
  assert.match(runBin('print', 'donut').stdout, /run: \[Function: run\],\n {2}pattern: \/x\/g,\n.*Circular/);
  assert.match(runBin('explain', 'donut').stdout, /^loop\.self .*Circular/m);
});

test('the flags reach the options', async () => {
  const { run, at } = projectWith({
    'donut.config.json': { l: [1] },
    'p/donut.config.json': { l: [2] },
    'c.cjs': 'exports.l = [3]',
    'q/': {},
  });
  const list = async (...flags) => JSON.parse((await run('print', 'donut', '--json', ...flags)).stdout).l;
  assert.deepEqual(
    [
      await list('--cwd=p', '--cascade'),
      await list('--cwd=p', '--cascade', '--arrays=replace'),
      await list('--config', 'c.cjs'),
    ],
    [[1, 2], [2], [3]],
  );
  assert.match((await run('print', 'donut', '--config=c.cjs', '--data-only')).stderr, /would have to run as code/);
  assert.equal((await run('find', 'donut', '--cwd=q')).stdout, `${at('donut.config.json')}\n`);
  assert.equal((await run('find', 'donut', '--cwd=q', '--stop-dir=.')).status, 1);
  const env = { ...process.env, XDG_CONFIG_HOME: projectWith({ 'donut/config.yaml': 'g: 1' }).at() };
  const { stdout } = spawnSync(process.execPath, [bin, 'explain', 'donut', 'g', '--global'], {
    cwd: at(),
    env,
    encoding: 'utf8',
  });
  assert.match(stdout, /^g +1 .*config\.yaml:1 \(global\)/);
});

const layered = {
  'base.yaml': 'server: {port: 1, host: h}\ntags: [a]\nold: {x: 1}',
  'donut.config.json': { extends: './base', server: { port: 2 }, tags: ['b'], old: null, 'a.b': true },
};

test('explain shows each key, its value, its file and line, and what that overrode', async () => {
  assert.deepEqual((await projectWith(layered).run('explain', 'donut')).stdout.split('\n'), [
    'server.port  2         donut.config.json:1',
    '  overrode   1         base.yaml:1',
    "server.host  'h'       base.yaml:1",
    "tags[0]      'a'       base.yaml:2",
    "tags[1]      'b'       donut.config.json:1",
    'old          null      donut.config.json:1',
    '  overrode   { x: 1 }  base.yaml:3',
    '["a.b"]      true      donut.config.json:1',
    '',
  ]);
});

test('explain shows a config that is an array item by item', async () => {
  assert.equal(
    (await projectWith({ '.donutrc': '[{"a":1}, 2]' }).run('explain', 'donut')).stdout,
    '[0].a  1  .donutrc:1\n[1]    2  .donutrc:1\n',
  );
});

test('explain takes a key, and says why one is not set', async () => {
  const { run, at } = projectWith(layered);
  assert.deepEqual(JSON.parse((await run('explain', 'donut', 'server["port"]', '--json')).stdout), [
    {
      path: ['server', 'port'],
      value: 2,
      setBy: { kind: 'file', filePath: at('donut.config.json'), line: 1, column: 31 },
      overrode: [{ kind: 'preset', filePath: at('base.yaml'), line: 1, column: 10, value: 1 }],
    },
  ]);
  const { status, stderr } = await run('explain', 'donut', 'old.x');
  assert.deepEqual(
    [status, stderr],
    [1, 'old.x is not set. base.yaml sets it, but a higher layer replaces what holds it.\n'],
  );
});

test('colour needs a terminal, and NO_COLOR turns it off', () => {
  const { at } = projectWith({ ...layered, 'terminal.cjs': 'process.stdout.isTTY = true' });
  const isColoured = (flags, env) =>
    spawnSync(process.execPath, [...flags, bin, 'explain', 'donut'], {
      cwd: at(),
      env: { TERM: 'xterm-256color', ...env },
      encoding: 'utf8',
    }).stdout.includes('\x1b[');
  const terminal = ['--require', at('terminal.cjs')];
  assert.deepEqual(
    [isColoured(terminal, {}), isColoured(terminal, { NO_COLOR: '1' }), isColoured([], {})],
    [true, false, false],
  );
});

test('watch prints the value, then each change, until it is interrupted', async () => {
  const { at, write } = projectWith({ 'donut.config.ts': 'export default { a: 1 as number }' });
  const child = spawn(process.execPath, [bin, 'watch', 'donut'], { cwd: at(), timeout: 30_000 });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  assert.equal((await lines.next()).value, '{ a: 1 }');
  write({ 'donut.config.ts': 'export default { a: 2 as number }' });
  assert.equal((await lines.next()).value, 'a: 1 -> 2');
  child.kill('SIGINT');
  assert.deepEqual(await once(child, 'exit'), has('signals') ? [0, null] : [null, 'SIGINT']);
});

test('a secret is hidden by the name of its key until --reveal', async () => {
  const { run } = projectWith({ '.donutrc': 'apiKey: hunter2' });
  assert.equal((await run('print', 'donut')).stdout, "{ apiKey: '[hidden]' }\n");
  assert.equal((await run('print', 'donut', '--reveal')).stdout, "{ apiKey: 'hunter2' }\n");
});

test.run();
