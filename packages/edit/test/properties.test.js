import assert from 'node:assert/strict';
import { editText } from '@proloader/edit';
import fc from 'fast-check';
import { test } from 'uvu';
import { actions, chooseEdit, intend } from './support/choose.js';
import { dataFor, numbers, pick, placesIn, settings, strings } from './support/data.js';
import { isCollection, kinds, printDocument, styles } from './support/documents.js';

for (const [name, kind] of Object.entries(kinds)) {
  const { values, roots } = dataFor(kind.format);
  const parse = (text) => kind.parse(text.replace(/^\uFEFF/, ''));

  test(`${name}: an edit gives the intended value, and keeps other comments and the line ends`, () => {
    const property = fc.property(roots, styles, numbers, actions, strings, values, (root, style, ...choice) => {
      const { text, comments } = printDocument(kind, root, style);
      const edit = chooseEdit(root, ...choice);
      const shown = `\n${text}\n${JSON.stringify(edit)}`;
      let after;
      try {
        after = editText(text, kind.format, [edit]);
      } catch (error) {
        // The one thing that the generated edits ask for and TOML cannot write.
        fc.pre(!error.message.includes('written as [[tables]]'));
        assert.fail(error.stack + shown);
      }

      assert.deepEqual(parse(after), intend(root, edit), `${shown}\n${after}`);
      for (const comment of comments) {
        const isTouched = edit.op !== 'append' && edit.path.every((key, index) => comment.path[index] === key);
        assert.ok(isTouched || after.includes(comment.text), `Lost ${comment.text}${shown}\n${after}`);
      }
      assert.equal(after.startsWith('\uFEFF'), style.mark !== '');
      if (text.includes('\n')) assert.doesNotMatch(after, style.newline === '\n' ? /\r/ : /(?<!\r)\n/);
    });
    fc.assert(property, settings);
  });

  test(`${name}: setting a new key or appending an item, then unsetting it, gives back the same bytes`, () => {
    const property = fc.property(roots, styles, numbers, strings, values, (root, style, number, name, value) => {
      const { text } = printDocument(kind, root, style);
      const place = pick(
        placesIn(root).filter((candidate) => isCollection(candidate.value)),
        number,
      );
      const key = Array.isArray(place.value) ? place.value.length : name;
      fc.pre(!Object.hasOwn(place.value, key));
      fc.pre(
        kind.format !== 'toml' ||
          typeof key === 'string' ||
          (isCollection(value) && !Array.isArray(value)) ||
          !text.includes('[['),
      );

      const path = [...place.path, key];
      const added = editText(text, kind.format, [{ op: 'set', path, value }]);
      assert.deepEqual(parse(added), intend(root, { op: 'set', path, value }));
      const restored = editText(added, kind.format, [{ op: 'unset', path }]);
      assert.equal(restored, text, `\n${text}\n${JSON.stringify(path)}\n${added}\n~~~\n${restored}`);
    });
    fc.assert(property, settings);
  });
}

test.run();
