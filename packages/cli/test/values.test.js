import assert from 'node:assert/strict';
import { test } from 'uvu';
import { projectWith } from './command.js';

test('get prints one value, and check loads the config', () => {
  const { run, write } = projectWith({ '.donutrc': 'a: { b: text }' });
  assert.deepEqual([run('get', 'donut', 'a.b').stdout, run('get', 'donut', 'a.c').status], ['text\n', 1]);
  assert.equal(run('check', 'donut').status, 0);
  write({ '.donutrc': '# ours\nextends: ./none' });
  const { status, stderr } = run('check', 'donut');
  assert.equal(status, 1);
  assert.match(stderr, /\.donutrc:2:1/);
});

test('an --env that is one typo from a block is reported', () => {
  const { run } = projectWith({ '.donutrc': '$env: { production: { a: 1 } }' });
  assert.match(run('print', 'donut', '--env=prodution').stderr, /has one named "production"/);
});

test('--context reaches a factory, and --merge-rule the merge', () => {
  const { run } = projectWith({
    'base.json': { rules: { a: [1, 2] }, list: [1] },
    'donut.config.mjs':
      'export default (context) => ({ extends: "./base.json", context, rules: { a: [0] }, list: [1] })',
  });
  const flags = ['--context={"n":1}', '--context=mode=dev', '--merge-rule=rules.*=replace', '--merge-rule=list=unique'];
  assert.deepEqual(JSON.parse(run('print', 'donut', '--json', '--env=ci', ...flags).stdout), {
    rules: { a: [0] },
    list: [1],
    context: { env: 'ci', n: 1, mode: 'dev' },
  });
  for (const flag of ['--context={n:1}', '--merge-rule=list']) {
    const { status, stderr } = run('print', 'donut', flag);
    assert.deepEqual([status, stderr.startsWith(`The flag ${flag.split('=')[0]} takes`)], [2, true]);
  }
});

test('a warning goes to standard error, and variables are not read', () => {
  const { run } = projectWith({ 'donut.config.json': { a: 1 }, 'donut.config.yaml': 'a: 2' });
  process.env.DONUT_A = '3';
  const { status, stdout, stderr } = run('print', 'donut');
  delete process.env.DONUT_A;
  assert.deepEqual([status, stdout], [0, '{ a: 1 }\n']);
  assert.match(stderr, /^Warning: .*donut\.config\.yaml/);
});

test('a near miss is named once', () => {
  const { status, stderr } = projectWith({ 'donut.confg.json': {} }).run('print', 'donut');
  assert.deepEqual([status, stderr.split('donut.confg.json').length], [1, 2]);
});

test('a value that JSON would respell stays a string, unless the key holds a number', () => {
  const { run } = projectWith({
    'base.json': { inherited: 1 },
    '.donutrc': { extends: './base.json', version: '1.9', ratio: 1, sizes: [1], id: 'a' },
  });
  for (const key of ['version', 'ratio', 'inherited', 'fresh']) run('set', 'donut', key, '1.10');
  run('append', 'donut', 'sizes', '1e3');
  run('set', 'donut', 'id', '12345678901234567890');
  run('set', 'donut', 'plain', '1.5');
  assert.deepEqual(JSON.parse(run('print', 'donut', '--json').stdout), {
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
