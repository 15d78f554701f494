import assert from 'node:assert/strict';
import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';
import { loadWith } from '../node-flags.js';

const scenario = scenarios(test, { plugins: ['typescript'] });

const SMALL_HEAP = ['--max-old-space-size=64'];
const withKeys = (count) =>
  `export default {${Array.from({ length: count }, (_, n) => `key${n}: { on: true, n: ${n} },\n`).join('')}}`;

test('a large file loads in a small heap', () => {
  assert.equal(loadWith(SMALL_HEAP, withKeys(25_000)), '25000');
  assert.equal(loadWith(SMALL_HEAP, `export default { a: "${'x'.repeat(6e6)}" }`), '1');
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
