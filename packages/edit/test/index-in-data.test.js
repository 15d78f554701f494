import { test } from 'uvu';
import { append, examples, set } from './support/edits.js';

const insert = (path, index, value) => ({ ...append(path, value), index });
const yaml = examples(test, 'yaml');
const toml = examples(test, 'toml');

yaml.gives(
  'an item goes above another and its comment',
  'l: # why\n  # about a\n  - a\n    # more on a\n  # about b\n  - b\n',
  [insert('l', 1, { x: '1\n2' }), insert('l', 0, 'z')],
  'l: # why\n  - z\n  # about a\n  - a\n    # more on a\n  - x: |-\n      1\n      2\n  # about b\n  - b\n',
);
yaml.gives(
  'comments about the whole file stay on top',
  '# yaml-language-server: $schema=s\n- a\n',
  insert([], 0, 'z'),
  '# yaml-language-server: $schema=s\n- z\n- a\n',
);
yaml.gives('a comment that is set apart stays', '# ours\n\n- a\n', insert([], 0, 'z'), '# ours\n\n- z\n- a\n');
yaml.gives(
  'an item takes over the outer dash',
  '- - a\n',
  insert([0], 0, { x: 1, y: 2 }),
  '- - x: 1\n    y: 2\n  - a\n',
);
yaml.gives('a line of a string is no comment', '- |\n  # a\n- b\n', insert([], 1, 'z'), '- |\n  # a\n- z\n- b\n');
yaml.gives('an item goes into brackets', 'l: [\n  # a\n  a,\n]\n', insert('l', 0, 'z'), 'l: [\n  z,\n  # a\n  a,\n]\n');
yaml.gives('setting an array keeps the comments of later items', '# a\n- a\n', set([], ['z', 'a']), '- z\n# a\n- a\n');

toml.gives(
  'a table goes above another and its comment',
  '#:schema s\n\n# one\n[[a]]\nx = 1\n\n[a.s]\n\n# two\n[[a]]\nx = 2\n',
  [insert('a', 1, { x: 9 }), insert('a', 0, { x: 0 }), set('a.3.x', 3)],
  '#:schema s\n\n[[a]]\nx = 0\n\n# one\n[[a]]\nx = 1\n\n[a.s]\n\n[[a]]\nx = 9\n\n# two\n[[a]]\nx = 3\n',
);
toml.gives(
  'a table goes into the array of an earlier item',
  '[[a]]\n\n[[a.b]]\n\n[[a]]\n\n[[a.b]]\n',
  insert('a.0.b', 0, { x: 1 }),
  '[[a]]\n\n[[a.b]]\nx = 1\n\n[[a.b]]\n\n[[a]]\n\n[[a.b]]\n',
);
toml.gives(
  'an item goes into brackets',
  'a = [\n  # one\n  1,\n]\n',
  insert('a', 0, 0),
  'a = [\n  0,\n  # one\n  1,\n]\n',
);

test.run();
