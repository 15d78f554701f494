import assert from 'node:assert/strict';
import { restoringProcess } from '@proloader/devkit';
import { test } from 'uvu';
import { playCases } from './support/play.js';

const { SEED = '9', CASES = '250' } = process.env;
const played = await restoringProcess(() => playCases(Number(SEED), Number(CASES)));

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
