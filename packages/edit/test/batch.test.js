import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { assertFails } from '@proloader/devkit';
import { editText } from '@proloader/edit';
import fc from 'fast-check';
import { test } from 'uvu';
import { actions, chooseEdit, intend } from './support/choose.js';
import { dataFor, numbers, placesIn, settings, strings } from './support/data.js';
import { kinds, printDocument, styles } from './support/documents.js';
import { set } from './support/edits.js';

for (const [name, kind] of Object.entries(kinds)) {
  const { values, roots } = dataFor(kind.format);
  const choices = fc.array(fc.tuple(numbers, actions, strings, values), { minLength: 2, maxLength: 10 });

  test(`${name}: a batch gives the bytes of its edits made one by one`, () => {
    const property = fc.property(roots, styles, choices, (root, style, chosen) => {
      const { text } = printDocument(kind, root, style);
      const edits = [];
      let [data, oneByOne] = [root, text];
      for (const choice of chosen) {
        // Only a batch remembers the line ending of a text that has lost its last one.
        if (placesIn(data).length === 1 || (text.includes('\r') && !oneByOne.includes('\r'))) break;
        const edit = chooseEdit(data, ...choice);
        try {
          oneByOne = editText(oneByOne, kind.format, [edit]);
        } catch (error) {
          assert.match(error.message, /written as \[\[tables\]\]/);
          assert.throws(() => editText(text, kind.format, [...edits, edit]), /written as \[\[tables\]\]/);
          break;
        }
        data = intend(data, edit);
        edits.push(edit);
      }
      const expected = isDeepStrictEqual(data, structuredClone(root)) ? text : oneByOne;
      assert.equal(editText(text, kind.format, edits), expected, `\n${text}\n${JSON.stringify(edits)}`);
    });
    fc.assert(property, { ...settings, numRuns: settings.numRuns / 2 });
  });
}

test('a refusal in the middle of a batch names that edit and its place', async () => {
  const edits = Array.from({ length: 40 }, (_, index) => set(index === 23 ? 'a.b' : `key${index}`, index));
  const text = 'export default {\n  a: f(),\n};';
  await assertFails(() => editText(text, 'js', edits), 'EDIT', /Cannot set a\.b in the text at 2:6: a is computed/);
});

test('an edit that needs a second try does not disturb the rest of its batch', () => {
  const edits = [set('x', 1), set('b', { k: 1, n: 2 }), set('y', 2)];
  const after = editText('a: &a\n  k: 1\nb: *a\n', 'yaml', edits);
  assert.equal(after, 'a: &a\n  k: 1\nb:\n  k: 1\n  n: 2\nx: 1\ny: 2\n');
});

test.run();
