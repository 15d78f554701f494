import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { repositoryRoot, run } from '@proloader/devkit';
import { test } from 'uvu';

const { SEED = '9', CASES = '250' } = process.env;
const script = fileURLToPath(new URL('support/play.js', import.meta.url));
// The hooks of tsm would also catch the configs, so the cases run in a plain child process.
const played = JSON.parse(run(repositoryRoot, [process.execPath, script, SEED, CASES]).stdout);

test('generated projects, options and calls give what cosmiconfig 9 gives', () => {
  for (const { testCase, actual, expected } of played)
    assert.deepEqual({ testCase, outcomes: actual }, { testCase, outcomes: expected });
});

test('the generated cases reach every format and every kind of outcome', () => {
  const outcomes = played.flatMap(({ expected }) => expected);
  const formats = ['rc', '.json', '.yaml', '.yml', '.js', '.ts', '.cjs', '.mjs'].map((ending) => `${ending}' }`);
  const errors = ['JSONError', 'YAMLException', 'RangeError', 'ENOENT', 'EISDIR', 'Missing loader', 'Self-import'];
  const kinds = [...formats, ...errors, 'isEmpty', "package.json' }", "config.json' }", 'count: 2'];
  assert.deepEqual(
    kinds.filter((kind) => !outcomes.some((outcome) => outcome.includes(kind))),
    [],
  );
});

test.run();
