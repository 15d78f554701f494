import assert from 'node:assert/strict';
import detectIndent, { detectNewline } from '@proloader/detect-indent';
import fc from 'fast-check';
import { test } from 'uvu';

const spaces = (amount) => ({ amount, type: 'space', indent: ' '.repeat(amount) });
const tabs = (amount) => ({ amount, type: 'tab', indent: '\t'.repeat(amount) });
const none = { amount: 0, type: undefined, indent: '' };

for (const [name, text, expected] of [
  ['an empty text has no indent', '', none],
  ['lines at the margin have no indent', 'one\n\ntwo \t\n', none],
  ['tabs are found', 'one\n\ttwo\n\t\tthree', tabs(1)],
  ['a level may be two tabs', 'one\n\t\ttwo\n\t\t\t\tthree', tabs(2)],
  ['an indented first line counts', '   one', spaces(3)],
  ['a byte-order mark does not hide the first indent', '\uFEFF   one', spaces(3)],
  ['the step counts, not the depth', '        a\n          b\n            c\n', spaces(2)],
  ['frequent changes beat many lines', 'a\n   b\nc\n   d\ne\n\tf\n\tg\n\th\n', spaces(3)],
  ['a tie goes to the step with more lines', 'a\n   b\nc\n\td\n\te\n', tabs(1)],
  ['a full tie goes to the first step', 'a\n   b\nc\n\td\n', spaces(3)],
  ['block comments do not count', '/*\n * a\n */\n/*\n * b\n */\nc\n\td\n', tabs(1)],
  ['single spaces count when there is nothing else', '/*\n * a\n */\n', spaces(1)],
  ['nested single spaces are one space', JSON.stringify({ a: { b: { c: 1 } } }, null, 1), spaces(1)],
  ['spaces that align after a tab are not indent', 'a\n\tb\n\t    c\n\t    d\n', tabs(1)],
  [
    'a blank CRLF line does not return to the margin',
    'a\r\n  b\r\n    c\r\n\r\n    d\r\n\r\n    e\r\n\r\n    f',
    spaces(2),
  ],
]) {
  test(name, () => assert.deepEqual(detectIndent(text), expected));
}

test('line endings never change the answer', () => {
  const line = fc.string({ unit: fc.constantFrom(' ', '  ', '\t', 'x'), maxLength: 5 });
  const lines = fc.array(fc.tuple(line, fc.constantFrom('\n', '\r\n', '\r')), { maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(lines, (pairs) => {
      const withFeeds = pairs.map(([content]) => `${content}\n`).join('');
      assert.deepEqual(detectIndent(pairs.flat().join('')), detectIndent(withFeeds));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('the indent that printed a JSON document is the one found', () => {
  const indents = fc.constantFrom(' ', '  ', '   ', '    ', '\t');
  fc.assert(
    fc.property(fc.jsonValue(), indents, (value, indent) => {
      assert.equal(detectIndent(JSON.stringify({ value }, null, indent)).indent, indent);
    }),
    { seed: 2, numRuns: 300 },
  );
});

test('the dominant line ending is found', () => {
  const texts = ['', 'a', 'a\nb', 'a\r\nb\r\nc\n', 'a\r\nb\nc\n', 'a\rb\r', 'a\r\nb\n'];
  assert.deepEqual(texts.map(detectNewline), [undefined, undefined, '\n', '\r\n', '\n', '\r', '\n']);
});

test('anything but a string is a TypeError that says what it got', () => {
  for (const detect of [detectIndent, detectNewline]) {
    assert.throws(() => detect(), { name: 'TypeError', message: 'Expected a string, but got undefined.' });
    assert.throws(() => detect(null), { name: 'TypeError', message: /got null/ });
    assert.throws(() => detect(Buffer.from('a')), { name: 'TypeError', message: /Decode the bytes first/ });
  }
});

test.run();
