import assert from 'node:assert/strict';
import { createReader, editText, formatOf } from '@proloader/edit';
import fc from 'fast-check';
import { test } from 'uvu';
import { actions, chooseEdit, intend } from './support/choose.js';
import { dataFor, numbers, pick, placesIn, settings, strings } from './support/data.js';
import { fileKinds, isCollection, printDocument, styles } from './support/documents.js';
import { openConfig } from './support/loader.js';

for (const [name, kind] of Object.entries(fileKinds)) {
  const { values, roots } = dataFor(kind.format);
  const config = openConfig(kind.fileName);

  /** The loader must give the value, and so must a parser that shares no code with it. */
  function assertHolds(text, expected, message) {
    assert.deepEqual(config.load(text), expected, message);
    if (kind.parse) assert.deepEqual(kind.parse(text.replace(/^\uFEFF/, '')), expected, message);
  }

  test(`${name}: an edit gives the intended value, and keeps other comments and the line endings`, async () => {
    const property = fc.asyncProperty(
      roots,
      styles,
      numbers,
      actions,
      strings,
      values,
      async (root, style, ...choice) => {
        const { text, comments } = printDocument(kind, root, style);
        const edit = chooseEdit(root, ...choice);
        const shown = `\n${text}\n${JSON.stringify(edit)}`;
        let after;
        try {
          after = await config.update(text, [edit]);
        } catch (error) {
          // What the generated edits ask for, and TOML cannot write or the loader would drop.
          fc.pre(!/written as \[\[tables]]|drops a key named "__proto__"/.test(error.message));
          assert.fail(error.stack + shown);
        }

        assertHolds(after, intend(root, edit), `${shown}\n${after}`);
        for (const comment of comments) {
          const isTouched =
            ['set', 'unset'].includes(edit.op) && edit.path.every((key, index) => comment.path[index] === key);
          assert.ok(isTouched || after.includes(comment.text), `Lost ${comment.text}${shown}\n${after}`);
        }
        if (text.includes('\n')) assert.doesNotMatch(after, style.newline === '\n' ? /\r/ : /(?<!\r)\n/);
      },
    );
    await fc.assert(property, settings);
  });

  test(`${name}: the reader finds every key that the loader gives, with its value`, () => {
    const property = fc.property(roots, styles, (root, style) => {
      const { text } = printDocument(kind, root, style);
      const reader = createReader(text, formatOf(kind.fileName, text));
      for (const { path, value } of placesIn(config.load(text))) {
        assert.ok(reader.locate(path), `${JSON.stringify(path)}\n${text}`);
        assert.deepEqual(reader.readValue(path), { value }, `${JSON.stringify(path)}\n${text}`);
      }
    });
    fc.assert(property, { ...settings, numRuns: settings.numRuns / 4 });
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
      assertHolds(added, intend(root, { op: 'set', path, value }));
      assert.equal(added.startsWith('\uFEFF'), style.mark !== '');
      const restored = editText(added, kind.format, [{ op: 'unset', path }]);
      assert.equal(restored, text, `\n${text}\n${JSON.stringify(path)}\n${added}\n~~~\n${restored}`);
    });
    fc.assert(property, settings);
  });
}

test.run();
