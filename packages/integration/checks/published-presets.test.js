// Published presets, overridden by a user's rules, against what their own tools compute.
import assert from 'node:assert/strict';
import { createProject, npmInstall, run } from '@proloader/devkit';
import { test } from 'uvu';
import { tarball } from './consumer.js';

const project = createProject({ 'package.json': { private: true } });
npmInstall(
  project.at(),
  ...['core', 'plugin-json', 'plugin-rc'].map(tarball),
  '@commitlint/load@20.5.3',
  '@commitlint/config-conventional@20.5.3',
  '@commitlint/config-angular@20.5.3',
  'stylelint@17.16.0',
  'stylelint-config-standard@40.0.0',
);

const REFERENCES = {
  commitlint: "(await (await import('@commitlint/load')).default()).rules",
  stylelint: "(await (await import('stylelint')).default.resolveConfig('a.css')).rules",
};

function evaluate(expression) {
  project.write({
    'print.mjs': `import load from '@proloader/core';
      import json from '@proloader/plugin-json';
      import rc from '@proloader/plugin-rc';
      const ours = async (name, mergeRules) => (await load(name, { plugins: [json, rc], mergeRules })).value.rules;
      console.log(JSON.stringify(${expression}, (_, value) => (value instanceof RegExp ? String(value) : value)));`,
  });
  return JSON.parse(run(project.at(), ['node', 'print.mjs']).stdout);
}

/** The rules are the tool's own under `mergeRules`, and are not without it. */
function assertAgrees(name, config, normalise = (rules) => rules) {
  project.write({ [`.${name}rc.json`]: config });
  const [theirs, ruled, joined] = evaluate(
    `[${REFERENCES[name]}, await ours('${name}', { 'rules.*': 'replace' }), await ours('${name}')]`,
  );
  assert.ok(Object.keys(theirs).length > Object.keys(config.rules).length);
  assert.deepEqual(normalise(ruled), theirs);
  assert.notDeepEqual(normalise(joined), theirs);
}

test("commitlint's presets give the rules that commitlint computes", () => {
  assertAgrees('commitlint', {
    extends: ['@commitlint/config-angular', '@commitlint/config-conventional'],
    rules: { 'header-max-length': [0], 'type-enum': [2, 'always', ['feat', 'fix']], 'scope-empty': [2, 'never'] },
  });
});

test("stylelint's presets give the rules that stylelint computes", () => {
  const rules = {
    'alpha-value-notation': ['number'],
    'length-zero-no-unit': [true, { ignore: ['custom-properties'], ignoreFunctions: ['calc'] }],
    'at-rule-empty-line-before': null,
    'block-no-empty': [true, { severity: 'warning' }],
    'color-hex-length': 'long',
  };
  // After its merge, stylelint wraps each setting but `null` in an array.
  const asArrays = (merged) =>
    Object.fromEntries(Object.entries(merged).map(([name, value]) => [name, value === null ? null : [value].flat()]));
  assertAgrees('stylelint', { extends: 'stylelint-config-standard', rules }, asArrays);
});

test.run();
