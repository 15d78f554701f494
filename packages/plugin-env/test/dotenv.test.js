import assert from 'node:assert/strict';
import dotenv from 'dotenv';
import fc from 'fast-check';
import { test } from 'uvu';
import { loadWith } from './support.js';

const PIECES = ['a', 'é', ' ', '\t', '=', '$X', '#', ' #', '"', "'", '`', '\\', '\\n', '\\r', '\n', ': '];
const statement = fc
  .tuple(
    fc.constantFrom('DONUT_A=', 'export DONUT_A=', 'DONUT_A = ', 'DONUT_A: '),
    fc.constantFrom('', '"', "'", '`'),
    fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 }),
    fc.constantFrom('', ' ', ' # why', '\nOTHER="b"'),
  )
  .map(
    ([head, quote, inner, tail]) => `${head}${quote}x${quote ? inner : inner.replaceAll('\n', '')}${quote}${tail}\n`,
  );

test('a value is what dotenv gives, or it is refused', () => {
  let compared = 0;
  const property = fc.property(statement, (text) => {
    let value;
    try {
      ({ value } = loadWith({}, { files: { '.env': text }, options: { files: ['.env'] }, defaults: { a: '' } }));
    } catch (error) {
      return assert.equal(error.code, 'ERR_PROLOAD_PARSE');
    }
    compared++;
    assert.equal(value.a, dotenv.parse(text).DONUT_A);
  });
  fc.assert(property, { seed: 21, numRuns: 600 });
  assert.ok(compared > 300, `only ${compared} values were compared`);
});

test.run();
