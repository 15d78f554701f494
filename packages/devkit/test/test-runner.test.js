import assert from 'node:assert/strict';
import { createProject, runTestFiles } from '@proloader/devkit';
import { test } from 'uvu';

const header = `import { test } from '${import.meta.resolve('uvu')}';
  import { needs, scenarios } from '${import.meta.resolve('@proloader/devkit')}';
  const passing = () => test('a', () => {});
  const skipping = () => test('b', () => needs('posix', 'windows'));`;
const cases = {
  'a file of passing tests': ["test('a', () => {}); test.run();", 0, '1 passed, 0 failed'],
  'a failing test': ["test('a', () => {}); test('b', () => { throw 1 }); test.run();", 1, '1 passed, 1 failed'],
  'a file that runs no test': ["test('a', () => {});", 1, '0 passed, 1 failed'],
  'a file that crashes': ['throw new Error("crash");', 1, '0 passed, 1 failed'],
  'a file that writes to standard error': ["passing(); console.error('a'); test.run();", 1, '1 passed, 1 failed'],
  'a scenario that fails, here and in its own process,': [
    `for (const ownProcess of [false, true]) scenarios(test)('a', {}, async (t) => t.assert.fail(), { ownProcess });
    test.run();`,
    1,
    '0 passed, 4 failed',
  ],
  'a scenario that changes the process for no later one': [
    `scenarios(test)('a', {}, (t) => {
      t.assert.deepEqual([globalThis.a, process.env.DONUT_A, process.cwd()], [undefined, undefined, start]);
      globalThis.a = process.env.DONUT_A = 'a';
      process.chdir(t.at());
    });
    const start = process.cwd();
    test.run();`,
    0,
    '2 passed, 0 failed',
  ],
  'a test that cannot apply': ['passing(); skipping(); test.run();', 0, '1 passed, 0 failed, 1 skipped'],
  'a scenario that cannot apply': [
    `passing();
    scenarios(test)('b', {}, () => {}, { needs: ['posix', 'windows'] });
    scenarios(test)('c', {}, (t) => t.needs('posix', 'windows'), { modes: ['sync'] });
    scenarios(test)('d', {}, (t) => t.needs('posix', 'windows'), { modes: ['sync'], ownProcess: true });
    test.run();`,
    0,
    '1 passed, 0 failed, 4 skipped',
  ],
  'a run in which nothing applies': ['skipping(); test.run();', 1, '0 passed, 0 failed, 1 skipped'],
  'a failure beside a skip': [
    "skipping(); test('c', () => { throw 1 }); test.run();",
    1,
    '0 passed, 1 failed, 1 skipped',
  ],
  'a crash after a skip': [
    "passing(); skipping(); test.run(); process.on('beforeExit', () => { throw new Error('late') });",
    1,
    '1 passed, 1 failed, 1 skipped',
  ],
  'a skip with no reason': ["passing(); test.skip('b', () => {}); test.run();", 1, '1 passed, 1 failed'],
  'a misspelt feature': ["test('a', () => needs('simlinks')); test.run();", 1, '0 passed, 1 failed'],
};
for (const [name, [source, exitCode, summary]] of Object.entries(cases)) {
  test(`${name} gives exit code ${exitCode}`, async () => {
    const lines = [];
    const file = createProject({ 'a.test.mjs': header + source }).at('a.test.mjs');
    assert.deepEqual([await runTestFiles([file], (line) => lines.push(line)), lines.at(-1)], [exitCode, summary]);
  });
}

test.run();
