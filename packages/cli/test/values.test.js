import assert from 'node:assert/strict';
import { test } from 'uvu';
import { projectWith } from './command.js';

test('get prints one value, and check loads the config', async () => {
  const { run, write } = projectWith({ '.donutrc': 'a: { b: text }' });
  assert.deepEqual(
    [(await run('get', 'donut', 'a.b')).stdout, (await run('get', 'donut', 'a.c')).status],
    ['text\n', 1],
  );
  assert.equal((await run('check', 'donut')).status, 0);
  write({ '.donutrc': '# ours\nextends: ./none' });
  const { status, stderr } = await run('check', 'donut');
  assert.equal(status, 1);
  assert.match(stderr, /\.donutrc:2:1/);
});

test('an --env that is one typo from a block is reported', async () => {
  const { run } = projectWith({ '.donutrc': '$env: { production: { a: 1 } }' });
  assert.match((await run('print', 'donut', '--env=prodution')).stderr, /has one named "production"/);
});

test('--context reaches a factory, and --merge-rule the merge', async () => {
  const { run } = projectWith({
    'base.json': { rules: { a: [1, 2] }, list: [1] },
    'donut.config.mjs':
      'export default (context) => ({ extends: "./base.json", context, rules: { a: [0] }, list: [1] })',
  });
  const flags = ['--context={"n":1}', '--context=mode=dev', '--merge-rule=rules.*=replace', '--merge-rule=list=unique'];
  assert.deepEqual(JSON.parse((await run('print', 'donut', '--json', '--env=ci', ...flags)).stdout), {
    rules: { a: [0] },
    list: [1],
    context: { env: 'ci', n: 1, mode: 'dev' },
  });
  for (const flag of ['--context={n:1}', '--merge-rule=list']) {
    const { status, stderr } = await run('print', 'donut', flag);
    assert.deepEqual([status, stderr.startsWith(`The flag ${flag.split('=')[0]} takes`)], [2, true]);
  }
});

test('a warning goes to standard error, and variables are not read', async () => {
  const { run } = projectWith({ 'donut.config.json': { a: 1 }, 'donut.config.yaml': 'a: 2' });
  process.env.DONUT_A = '3';
  const { status, stdout, stderr } = await run('print', 'donut');
  delete process.env.DONUT_A;
  assert.deepEqual([status, stdout], [0, '{ a: 1 }\n']);
  assert.match(stderr, /^Warning: .*donut\.config\.yaml/);
});

test('a near miss is named once', async () => {
  const { status, stderr } = await projectWith({ 'donut.confg.json': {} }).run('print', 'donut');
  assert.deepEqual([status, stderr.split('donut.confg.json').length], [1, 2]);
});

test('a value that JSON would respell stays a string, unless the key holds a number', async () => {
  const { run } = projectWith({
    'base.json': { inherited: 1 },
    '.donutrc': { extends: './base.json', version: '1.9', ratio: 1, sizes: [1], id: 'a' },
  });
  for (const key of ['version', 'ratio', 'inherited', 'fresh']) await run('set', 'donut', key, '1.10');
  await run('append', 'donut', 'sizes', '1e3');
  await run('set', 'donut', 'id', '12345678901234567890');
  await run('set', 'donut', 'plain', '1.5');
  assert.deepEqual(JSON.parse((await run('print', 'donut', '--json')).stdout), {
    version: '1.10',
    ratio: 1.1,
    inherited: 1.1,
    fresh: '1.10',
    sizes: [1, 1000],
    id: '12345678901234567890',
    plain: 1.5,
  });
});

test.run();
