import assert from 'node:assert/strict';
import { createProject, packageEntry, run } from '@proloader/devkit';
import { test } from 'uvu';
import { loadWith } from '../node-flags.js';

const SMALL_HEAP = ['--max-old-space-size=64'];
const withKeys = (count) =>
  `export default {${Array.from({ length: count }, (_, n) => `key${n}: { on: true, n: ${n} },\n`).join('')}}`;

test('a large file loads in a small heap', () => {
  assert.equal(loadWith(SMALL_HEAP, withKeys(25_000)), '25000');
  assert.equal(loadWith(SMALL_HEAP, `export default { a: "${'x'.repeat(6e6)}" }`), '1');
});

// From Node 22, V8 caches each text that it has compiled until it needs the room, so the heap's size tells nothing.
test('edits whose texts and values would each fill the heap several times leave room', () => {
  const [core, plugin] = ['core', 'plugin-typescript'].map((name) => `require(${JSON.stringify(packageEntry(name))})`);
  const script = `let value;
    for (let a = 1; a <= 1000; a++) {
      const source = 'const big: number[] = new Array(30000).fill(0.5); export default { size: () => big.length, a: ';
      require('node:fs').writeFileSync('donut.config.ts', source + a + ', text: "' + 'x'.repeat(200000) + '" }');
      ({ value } = ${core}.loadSync('donut', { plugins: [${plugin}] }));
    }
    console.log(value.a);`;
  assert.equal(run(createProject().at(), [process.execPath, ...SMALL_HEAP, '-e', script]).stdout, '1000\n');
});

test.run();
