import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createProject, run } from '@proloader/devkit';
import { test } from 'uvu';
import {
  assertPrints,
  CONFIGS,
  EXPECTED,
  EXPECTED_EXTRAS,
  extrasSource,
  installConsumer,
  toolSource,
} from './consumer.js';

const check = `test('loads', async () => { expect((await load('donut', options)).value).toEqual(${JSON.stringify(EXPECTED)}); });
  test('extras', async () => { expect(await useExtras()).toEqual(${JSON.stringify(EXPECTED_EXTRAS)}); });`;
const project = installConsumer(
  {
    'jest.test.cjs': toolSource('cjs') + extrasSource('cjs') + check,
    'vitest.test.mjs': toolSource('esm') + extrasSource('esm') + check,
    'worker.mjs': 'import { Worker } from "node:worker_threads"; new Worker("./tool.mjs");',
  },
  ...['esbuild@0.28', 'jest@30', 'vitest@3'],
);

test('a worker thread loads each format', () => assertPrints(project, ['node', 'worker.mjs']));

for (const flags of [[], ['--experimental-vm-modules']]) {
  test(`a caller inside Jest loads each format ${flags}`, () => {
    const { stdout } = run(project.at(), [
      'node',
      ...flags,
      'node_modules/jest/bin/jest.js',
      '--json',
      '--testRegex',
      'jest\\.test\\.cjs',
    ]);
    assert.equal(JSON.parse(stdout).numPassedTests, 2);
  });
}

test('a caller inside Vitest loads each format', () => {
  const { stdout } = run(project.at(), [
    'node_modules/.bin/vitest',
    'run',
    '--globals',
    '--reporter=json',
    'vitest.test',
  ]);
  assert.equal(JSON.parse(stdout).numPassedTests, 2);
});

for (const entry of ['tool.mjs', 'tool.cjs']) {
  for (const [format, bundle] of [
    ['esm', 'bundle.mjs'],
    ['cjs', 'bundle.cjs'],
  ]) {
    test(`${entry}, bundled by esbuild as ${format}, needs only oxc-transform and get-tsconfig beside it`, () => {
      const alone = createProject(CONFIGS);
      const { stderr } = run(project.at(), [
        'node_modules/.bin/esbuild',
        entry,
        '--bundle',
        '--platform=node',
        `--format=${format}`,
        `--outfile=${alone.at(bundle)}`,
        '--log-level=warning',
      ]);
      assert.equal(stderr, '');
      fs.mkdirSync(alone.at('node_modules'));
      for (const name of ['oxc-transform', 'get-tsconfig'])
        fs.symlinkSync(project.at(`node_modules/${name}`), alone.at(`node_modules/${name}`));
      assertPrints(alone, ['node', bundle]);
    });
  }
}

test.run();
