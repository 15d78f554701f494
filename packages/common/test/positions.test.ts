import assert from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'uvu';
import { createLineIndex, offsetAt, positionAt, splitLines } from '../src/positions.ts';

test('a line ends at LF, CRLF or a lone CR', () => {
  const text = 'a\nb\r\nc\rde';
  assert.deepEqual(positionAt(text, text.indexOf('e')), { line: 4, column: 2 });
  assert.deepEqual(splitLines(text), ['a', 'b', 'c', 'de']);
});

test('counting and the index give the same position, which leads back to its offset', () => {
  const texts = fc.array(fc.constantFrom('a', ' ', '\n', '\r', '\r\n')).map((parts) => parts.join(''));
  const property = fc.property(texts, (text) => {
    const indexed = createLineIndex(text);
    for (let offset = 0; offset <= text.length; offset++) {
      const position = positionAt(text, offset);
      assert.deepEqual(indexed(offset), position);
      assert.equal(offsetAt(text, position.line, position.column), offset);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.run();
