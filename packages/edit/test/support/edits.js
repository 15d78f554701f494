import assert from 'node:assert/strict';
import { assertFails } from '@proloader/devkit';
import { editText } from '@proloader/edit';

const toPath = (path) => (Array.isArray(path) ? path : path.split('.').map((key) => (/^\d+$/.test(key) ? +key : key)));

export const set = (path, value) => ({ op: 'set', path: toPath(path), value });
export const append = (path, value) => ({ op: 'append', path: toPath(path), value });
export const appendOnce = (path, value) => ({ ...append(path, value), unique: true });
export const importFrom = (from, name, named) => ({ op: 'import', from, default: name, named });
export const move = (from, to) => ({ op: 'move', from: toPath(from), to: toPath(to) });
export const unset = (path) => ({ op: 'unset', path: toPath(path) });

/** Ways to add a test of one format to the uvu suite `test`. `edits` is one edit or an array. */
export function examples(test, format) {
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  return {
    /** A text that has line endings is also tried with CRLF. */
    gives(name, before, edits, after) {
      test(`${format}: ${name}`, () => {
        assert.equal(editText(before, format, [edits].flat()), after);
        if (before.includes('\n')) assert.equal(editText(crlf(before), format, [edits].flat()), crlf(after));
      });
    },
    refuses(name, before, edits, ...patterns) {
      test(`${format} refuses ${name}`, async () => {
        await assertFails(() => editText(before, format, [edits].flat()), 'EDIT', ...patterns);
      });
    },
  };
}
