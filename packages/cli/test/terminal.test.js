import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { needs } from '@proloader/devkit';
import { test } from 'uvu';
import { bin, projectWith } from './command.js';

const CONTROLS = '\x1b[31m\x07\x7f\x9b\u202e';
const ANY_CONTROL = /(?![\n\t])[\p{Cc}\p{Bidi_Control}]/u;

async function assertHarmless({ run }, calls) {
  for (const args of calls.flatMap((call) => [call, [...call, '--json']])) {
    const { stdout, stderr } = await run(...args);
    assert.match(stdout + stderr, /\w/);
    assert.doesNotMatch(stdout + stderr, ANY_CONTROL, JSON.stringify(args));
  }
}

test('no control character of a key, a value, a comment or an argument is printed', async () => {
  const data = JSON.stringify({ [CONTROLS]: CONTROLS, a: CONTROLS, $env: { [CONTROLS]: { b: 1 } } });
  const project = projectWith({
    'donut.config.jsonc': `// ${CONTROLS}\r${data}`,
    'broken.yaml': `a: [${CONTROLS}`,
    'missing.json': { extends: CONTROLS },
    'code.cjs': `const name = ${JSON.stringify(CONTROLS)}; module.exports = { f: { [name]() {} }[name], r: RegExp(name) }`,
    'throws.cjs': `throw new Error(${JSON.stringify(CONTROLS)})`,
  });
  await assertHarmless(project, [
    ['print', 'donut'],
    ['get', 'donut', 'a'],
    ['explain', 'donut', `--env=${CONTROLS}`],
    ['set', 'donut', 'a', '1', '--dry-run'],
    [CONTROLS],
    ['print', CONTROLS],
    ...['broken.yaml', 'missing.json', 'code.cjs', 'throws.cjs'].map((file) => ['print', 'donut', '--config', file]),
  ]);
  assert.equal(JSON.parse((await project.run('get', 'donut', 'a', '--json')).stdout), CONTROLS);
});

test('no control character of a file name is printed, in a warning either', async () => {
  needs('any file name');
  const cwd = `d${CONTROLS}\r`;
  const project = projectWith({ [`${cwd}/donut.config.json`]: { a: 1 }, [`${cwd}/donut.config.yaml`]: 'a: 2' });
  const calls = [['find'], ['check'], ['explain'], ['set', 'a', '2', '--dry-run'], ['unset', 'b']];
  await assertHarmless(project, [
    ...calls.map(([command, ...rest]) => [command, 'donut', ...rest, '--cwd', cwd]),
    ['indent', `${cwd}/donut.config.json`, `${cwd}/none`],
  ]);
});

test('in a pipe, the diff of a CRLF file keeps its line endings', async () => {
  const { stdout } = await projectWith({ '.donutrc': 'a: 1\r\n' }).run('set', 'donut', 'a', '2', '--dry-run');
  assert.match(stdout, /\n-a: 1\r\n\+a: 2\r\n$/);
});

test("colour follows Node's rules, for each stream", () => {
  const { at } = projectWith({ '.donutrc': 'a: 1', 'terminal.cjs': 'process.stdout.isTTY = true' });
  const outputOf = (isTerminal, env, key) => {
    const flags = isTerminal ? ['--require', at('terminal.cjs')] : [];
    const { stdout, stderr } = spawnSync(process.execPath, [...flags, bin, 'explain', 'donut', key], {
      cwd: at(),
      env: { TERM: 'xterm-256color', ...env },
    });
    return `${stdout}${stderr}`;
  };
  const cases = [
    [false, { FORCE_COLOR: '1' }, 'a', true],
    [false, { FORCE_COLOR: 'true' }, 'missing', true],
    [true, {}, 'missing', false],
    [true, { FORCE_COLOR: '0' }, 'a', false],
    [true, { NODE_DISABLE_COLORS: '1' }, 'a', false],
    [true, { TERM: 'dumb' }, 'a', false],
    [true, { TERM: 'dumb', FORCE_COLOR: '2' }, 'a', true],
  ];
  for (const [isTerminal, env, key, isColoured] of cases) {
    assert.equal(outputOf(isTerminal, env, key).includes('\x1b['), isColoured, JSON.stringify(env));
  }
});

test.run();
