import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { createProject, npmInstall, pnpm, repositoryRoot, run } from '@proloader/devkit';
import { test } from 'uvu';
import {
  allNames,
  assertExtrasWork,
  assertPrints,
  createConsumer,
  installConsumer,
  PRINT_VALUE,
  programs,
  tarball,
} from './consumer.js';

// Installs from git see the last commit, not the files in the checkout.
const gitUrl = `git+${pathToFileURL(repositoryRoot).href.replace(/\/$/, '')}`;
const print = ['node_modules/.bin/proloader', 'print', 'donut', '--json', '--cwd', 'formats'];

test('npm installs core alone as six packages, which load a config and its preset', () => {
  const project = createProject({
    'package.json': { donut: { extends: './base.mjs', a: 1 } },
    'base.mjs': 'export default { b: 2 }',
    'tool.mjs': `import load from '@proloader/core'; const options = {}; ${PRINT_VALUE}`,
  });
  npmInstall(project.at(), tarball('core'));
  const installed = Object.keys(JSON.parse(project.read('package-lock.json')).packages).filter(Boolean);
  const names = [
    '@humanwhocodes/momoa',
    '@proloader/core',
    'deepmerge',
    'es-module-lexer',
    'escalade',
    'resolve-pkg-maps',
  ];
  assert.deepEqual(
    installed,
    names.map((name) => `node_modules/${name}`),
  );
  assertPrints(project, ['node', 'tool.mjs'], { a: 1, b: 2 });
});

test('npm installs all tarballs, and the command prints a config that extends a published preset', () => {
  const project = installConsumer(
    { '.stylelintrc': 'extends: stylelint-config-standard\nrules: { color-hex-length: long }' },
    '--legacy-peer-deps',
    'stylelint-config-standard@39.0.0',
  );
  for (const command of [['node', 'tool.mjs'], ['node', 'tool.cjs'], print]) assertPrints(project, command);
  assertExtrasWork(project);

  const { rules, ...rest } = JSON.parse(run(project.at(), [print[0], 'print', 'stylelint', '--json']).stdout);
  const describeFunctions = (_key, value) => (typeof value === 'function' ? `[Function: ${value.name}]` : value);
  const rulesOf = (name) =>
    JSON.parse(
      run(project.at(), ['node', '-p', `JSON.stringify(require('${name}').rules, ${describeFunctions})`]).stdout,
    );
  assert.deepEqual(
    [rules, rest],
    [
      {
        ...rulesOf('stylelint-config-recommended'),
        ...rulesOf('stylelint-config-standard'),
        'color-hex-length': 'long',
      },
      {},
    ],
  );
});

test('pnpm installs from git, a package at a time', () => {
  const urlOf = (name) => `${gitUrl}#path:/packages/${name}`;
  const settings = {
    allowBuilds: {
      esbuild: false,
      ...Object.fromEntries(allNames.map((name) => [`@proloader/${name}@${gitUrl}`, true])),
    },
  };
  const project = createConsumer({ 'pnpm-workspace.yaml': settings });
  const standalone = ['core', ...allNames.filter((name) => name.startsWith('plugin-')), 'detect-indent'];
  for (const name of standalone) run(project.at(), [...pnpm, 'add', urlOf(name)]);
  assertPrints(project, ['node', 'tool.mjs']);

  // The others depend on their siblings, which no registry has.
  const overrides = Object.fromEntries(allNames.map((name) => [`@proloader/${name}`, urlOf(name)]));
  project.write({ 'pnpm-workspace.yaml': { ...settings, overrides, blockExoticSubdeps: false } });
  for (const name of allNames.filter((each) => !standalone.includes(each)))
    run(project.at(), [...pnpm, 'add', urlOf(name)]);
  assertPrints(project, print);
  assertExtrasWork(project);
});

test('npm installs the root from git, with the command, core and the plugins', () => {
  const project = createConsumer(programs('proloader'));
  npmInstall(project.at(), gitUrl);
  for (const command of [['node', 'tool.mjs'], ['node', 'tool.cjs'], print]) assertPrints(project, command);
  assertExtrasWork(project);
  run(project.at(), [print[0], 'set', 'donut', 'added', '1', '--cwd', 'formats']);
  assert.match(project.read('formats/.donutrc'), /^added: 1$/m);
});

test.run();
