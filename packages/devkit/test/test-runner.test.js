import assert from 'node:assert/strict';
import { createProject, runTestFiles } from '@proloader/devkit';
import { test } from 'uvu';

const header = `import { test } from '${import.meta.resolve('uvu')}';`;
const cases = {
  'a file of passing tests': ["test('a', () => {}); test.run();", 0, '1 passed, 0 failed'],
  'a failing test': ["test('a', () => {}); test('b', () => { throw 1 }); test.run();", 1, '1 passed, 1 failed'],
  'a file that runs no test': ["test('a', () => {});", 1, '0 passed, 1 failed'],
  'a file that crashes': ['throw new Error("crash");', 1, '0 passed, 1 failed'],
};
for (const [name, [source, exitCode, summary]] of Object.entries(cases)) {
  test(`${name} gives exit code ${exitCode}`, async () => {
    const lines = [];
    const file = createProject({ 'a.test.mjs': header + source }).at('a.test.mjs');
    assert.deepEqual([await runTestFiles([file], (line) => lines.push(line)), lines.at(-1)], [exitCode, summary]);
  });
}

test.run();
