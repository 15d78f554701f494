import assert from 'node:assert/strict';
import { createProject, packageEntry, run, scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['typescript'], modes: ['async'] });

/** Loads a config in a process with these flags. Gives the number of its keys, or the error. */
function loadWith(flags, source) {
  const [core, plugin] = ['core', 'plugin-typescript'].map((name) => `require(${JSON.stringify(packageEntry(name))})`);
  const script = `${core}.load('donut', { plugins: [${plugin}] })
    .then(({ value }) => Object.keys(value).length, ({ code, message }) => code + ' ' + message).then(console.log)`;
  return run(createProject({ 'donut.config.ts': source }).at(), [
    process.execPath,
    ...flags,
    '-e',
    script,
  ]).stdout.trim();
}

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

test('a missing native add-on is an error with the file and the fix', () => {
  assert.match(
    loadWith(['--no-addons'], withKeys(1)),
    /^ERR_PROLOAD_INVALID .*donut\.config\.ts: .*native add-on.*\nInstall/,
  );
});

test('a config loads where require takes no ES module', () => {
  assert.equal(loadWith(['--no-experimental-require-module'], withKeys(1)), '1');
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
