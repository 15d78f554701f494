import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'uvu';
import { projectWith } from './command.js';

test('a parse error shows the line with a caret', async () => {
  const { run, at } = projectWith({ 'donut.config.json': '{\n\t"名": 1 2\n}' });
  const { status, stdout, stderr } = await run('print', 'donut');
  const message = [
    `Cannot parse ${at('donut.config.json')}:2:9: invalid JSON: a comma or a colon is missing before this.`,
    'Add it.',
    '',
    '  2 |     "名": 1 2',
    '    |             ^',
    '',
  ];
  assert.deepEqual([status, stdout, stderr.split('\n')], [1, '', message]);
});

test('a long line is cut around the caret', async () => {
  const [line, caret] = (
    await projectWith({ 'donut.config.json': `{"a":"${'x'.repeat(5000)}" !}` }).run('print', 'donut')
  ).stderr
    .split('\n')
    .slice(-3);
  assert.ok(line.length < 120);
  assert.equal(line[caret.indexOf('^')], '!');
});

for (const file of ['donut.config.ts', 'donut.config.mjs', 'donut.config.cjs']) {
  test(`what ${file} throws is shown at its place, with no stack`, async () => {
    const { status, stderr } = await projectWith({ [file]: '\nthrow new TypeError("mine");' }).run('print', 'donut');
    assert.equal(status, 1);
    assert.match(stderr, /^\S+donut\.config\.\w+:2:7: TypeError: mine\n\n {2}2 \| throw .*\n +\| +\^\n$/);
  });
}

const wrongCalls = [
  [[], /Usage: proloader <command>/],
  [['constructor'], /no command "constructor"/],
  [['print'], /Usage: proloader print <name>/],
  [['print', 'a', 'b'], /Usage: proloader print <name>/],
  [['print', 'donut', '--nope'], /Unknown option '--nope'/],
  [['print', 'donut', '--dry-run'], /--dry-run does not apply to "print"/],
  [['print', 'donut', '--arrays=x'], /--arrays takes/],
  [['print', 'donut', '--arrays', '-5'], /--arrays takes .* not "-5"/],
  [['print', 'donut', '--merge-rule', '-5', '--'], /--merge-rule takes .* not "-5"/],
  [['explain', 'donut', 'a..b'], /key "a\.\.b" at character 2/],
  [['set', 'donut', 'a', '12345678901234567890'], /too large to keep exactly/],
];
for (const [args, message] of wrongCalls) {
  test(`"proloader ${args.join(' ')}" is a wrong call`, async () => {
    const { status, stdout, stderr } = await projectWith({}).run(...args);
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, message);
  });
}

test('--help and --version print to standard output', () => {
  const { runBin } = projectWith({});
  const { version } = JSON.parse(fs.readFileSync(new URL('../package.json', import.meta.url)));
  assert.match(runBin('print', '--help').stdout, /^Usage: proloader/);
  assert.deepEqual([runBin('--version').stdout, runBin('-h').status], [`${version}\n`, 0]);
});

test('the process exits with 1 for a fault and 2 for a wrong call', () => {
  const { runBin } = projectWith({ '.donutrc': '{' });
  assert.deepEqual([runBin('print', 'donut').status, runBin('print').status], [1, 2]);
});

test.run();
