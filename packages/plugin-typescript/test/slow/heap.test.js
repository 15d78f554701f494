import assert from 'node:assert/strict';
import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';
import { loadWith } from '../node-flags.js';

const scenario = scenarios(test, { plugins: ['typescript'] });

const SMALL_HEAP = ['--max-old-space-size=64'];
const withKeys = (count) =>
  `export default {${Array.from({ length: count }, (_, n) => `key${n}: { on: true, n: ${n} },\n`).join('')}}`;

test('a large file loads where the heap can hold it', () => {
  assert.equal(loadWith(SMALL_HEAP, withKeys(25_000)), '25000');
  assert.equal(loadWith(SMALL_HEAP, `export default { a: "${'x'.repeat(6e6)}" }`), '1');
});

test('a file that the heap cannot hold is refused', () => {
  for (const source of [withKeys(150_000), `export default { a: [${'class {},'.repeat(70_000)}] }`]) {
    assert.match(loadWith(SMALL_HEAP, source), /^ERR_PROLOAD_LIMIT .*donut\.config\.ts.*\n.*--max-old-space-size/);
  }
});

test('so is one that grows as it compiles, or is one long string', () => {
  const names = Array.from({ length: 100_000 }, (_, n) => `k${n}`).join();
  for (const source of [`enum E { ${names} }`, `export let ${names}`, `export default { a: "€${'x'.repeat(9e6)}" }`]) {
    assert.match(loadWith(SMALL_HEAP, source), /^ERR_PROLOAD_LIMIT /);
  }
});

scenario(
  '1,000 edits leave the heap level',
  {},
  async (t) => {
    const heapAfter = async (start, end) => {
      for (let a = start; a < end; a++) {
        t.write({
          'donut.config.ts': `const big = new Array(20000).fill(0.5); export default { a: ${a} as number, size: () => big.length, text: '${'x'.repeat(20_000)}' }`,
        });
        t.assert.equal((await t.value()).a, a);
      }
      globalThis.gc();
      return process.memoryUsage().heapUsed;
    };
    const before = await heapAfter(0, 200);
    const growth = (await heapAfter(200, 1200)) - before;
    t.assert.ok(growth < 3e6, `grew by ${growth} bytes`);
  },
  { ownProcess: true, modes: ['async'] },
);

test.run();
