import assert from 'node:assert/strict';
import { editText } from '@proloader/edit';
import fc from 'fast-check';
import { test } from 'uvu';
import { dataFor, numbers, pick, placesIn, settings, strings } from './support/data.js';
import { isCollection, kinds, membersOf, printDocument, styles } from './support/documents.js';

/** What an edit means, worked out on a copy of the data. */
function intend(root, { op, path, value }) {
  const copy = structuredClone(root);
  const parent = path.slice(0, -1).reduce((node, key) => node[key], copy);
  const key = path.at(-1);
  if (op === 'append') parent[key].push(value);
  else if (op === 'set') Object.defineProperty(parent, key, { value, enumerable: true, configurable: true });
  else if (Array.isArray(parent)) parent.splice(key, 1);
  else delete parent[key];
  return copy;
}

function chooseEdit(root, number, action, key, value) {
  const place = pick(placesIn(root).slice(1), number);
  if (action === 'unset') return { op: 'unset', path: place.path };
  if (action === 'replace' || !isCollection(place.value)) return { op: 'set', path: place.path, value };
  if (action === 'revise') {
    const members = [...membersOf(place.value).filter((_, index) => index !== number % 3), [key, value]];
    const revised = Array.isArray(place.value) ? members.map(([, item]) => item) : Object.fromEntries(members);
    return { op: 'set', path: place.path, value: revised };
  }
  if (Array.isArray(place.value)) return { op: 'append', path: place.path, value };
  return { op: 'set', path: [...place.path, key], value };
}

for (const [name, kind] of Object.entries(kinds)) {
  const { values, roots } = dataFor(kind.format);
  const parse = (text) => kind.parse(text.replace(/^\uFEFF/, ''));
  const actions = fc.constantFrom('unset', 'replace', 'add', 'revise');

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
