import assert from 'node:assert/strict';
import { loadSync } from '@proloader/core';
import { createProject, plugins } from '@proloader/devkit';
import { test } from 'uvu';

const LONG = '9007199254740993';

function warningsFor(files) {
  const warnings = [];
  const project = createProject(files);
  const onWarning = (warning) => warnings.push(warning);
  loadSync('donut', { cwd: project.at(), plugins: plugins('json', 'yaml', 'toml', 'rc'), onWarning });
  return { warnings, project };
}

const ROUNDED = {
  'donut.config.json': `{\n"a": ${LONG}}`,
  'donut.config.json5': '{\n  a: 0x20000000000001}',
  'donut.config.yaml': `a:\n  - -${LONG}`,
  '.donutrc': `a:\n  b: ${LONG}`,
  'package.json': `{"donut": {\n"a": ${LONG}}}`,
};
for (const [name, text] of Object.entries(ROUNDED)) {
  test(`an integer that ${name} rounds is a warning with its place, and without its digits`, () => {
    const { warnings, project } = warningsFor({ [name]: text });
    assert.deepEqual(
      warnings.map(({ code, filePath }) => [code, filePath]),
      [['ROUNDED', project.at(name)]],
    );
    assert.match(warnings[0].message, /:2:6 is too large.*\nPut it in quotes/);
    assert.doesNotMatch(warnings[0].message, /90071/);
  });
}

test('several rounded integers in a file are one warning, which counts them', () => {
  const { warnings } = warningsFor({ 'donut.config.yaml': `a: [${LONG}, ${LONG}1, ${LONG}3]` });
  assert.equal(warnings.length, 1);
  assert.match(warnings[0].message, /2 more like it/);
});

test('digits that are kept, or that are not in the config, are no warning', () => {
  const cases = [
    { 'donut.config.json': `{"a": "${LONG}", "b": 9007199254740992, "c": 0.${LONG}1, "d": 1e30} // ${LONG}1` },
    { 'donut.config.yaml': `${LONG}: id ${LONG} here` },
    { 'donut.config.toml': `a = ${LONG}` },
    { 'package.json': `{"other": ${LONG}, "donut": {"a": 1}}` },
  ];
  for (const files of cases) assert.deepEqual(warningsFor(files).warnings, []);
});

test.run();
