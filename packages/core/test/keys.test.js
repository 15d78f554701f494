import assert from 'node:assert/strict';
import { formatKeyPath, matchesKeyPattern, nearestName, parseKeyPath } from '@proloader/core';
import fc from 'fast-check';
import { test } from 'uvu';

test('any key path is read back as it was written', () => {
  const keyPath = fc.array(fc.oneof(fc.string({ unit: 'binary' }), fc.string(), fc.nat()), { minLength: 1 });
  const property = fc.property(keyPath, (keys) => assert.deepEqual(parseKeyPath(formatKeyPath(keys)), keys));
  fc.assert(property, { seed: 5, numRuns: 500 });
});

test('a key that cannot be read is refused with its place', () => {
  for (const key of ['', '.a', 'a.', 'a..b', 'a[', 'a[b]']) {
    assert.throws(() => parseKeyPath(key), { code: 'ERR_PROLOAD_INVALID', message: /at character \d/ });
  }
});

test('a star matches one key or index, and a pattern matches the whole path', () => {
  const paths = [
    ['e', 0, 'out'],
    ['e', 'x', 'out'],
    ['e', 'out'],
    ['e', 0, 'out', 0],
  ];
  for (const pattern of ['e.*.out', 'e[*].out']) {
    assert.deepEqual(
      paths.map((path) => matchesKeyPattern(pattern, path)),
      [true, true, false, false],
    );
  }
});

test('the nearest name is a few typos away, or there is none', () => {
  const names = ['prot', 'out_dir', 'colour', 'x'].map((name) => nearestName(name, ['host', 'port', 'outDir', 'y']));
  assert.deepEqual(names, ['port', 'outDir', undefined, undefined]);
});

test.run();
