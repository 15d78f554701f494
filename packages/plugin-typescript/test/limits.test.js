import assert from 'node:assert/strict';
import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';
import { loadWith } from './node-flags.js';

const scenario = scenarios(test, { plugins: ['typescript'], modes: ['async'] });
const ONE_KEY = 'export default { on: true }';

test('a missing native add-on is an error with the file and the fix', () => {
  assert.match(
    loadWith(['--no-addons'], ONE_KEY),
    /^ERR_PROLOAD_INVALID .*donut\.config\.ts: .*native add-on.*\nInstall/,
  );
});

test('a config loads where require takes no ES module', () => {
  assert.equal(loadWith(['--no-experimental-require-module'], ONE_KEY), '1');
});

scenario(
  'code that would overflow the stack of the compiler is refused, and such a string is not',
  {
    'brackets.ts': `export default ${'['.repeat(100_000)}${']'.repeat(100_000)}`,
    'sum.ts': `export default { a: 1${' + 1'.repeat(200_000)} }`,
    'string.ts': `export default { a: "${'[+'.repeat(100_000)}" }`,
  },
  async (t) => {
    for (const filePath of ['brackets.ts', 'sum.ts']) {
      await t.fails(() => t.load({ filePath }), 'LIMIT', /\.ts:1:\d+: its code is nested too deeply/);
    }
    t.assert.equal((await t.value({ filePath: 'string.ts' })).a.length, 200_000);
  },
);

test.run();
