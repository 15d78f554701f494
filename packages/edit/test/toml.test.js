import { test } from 'uvu';
import { append, examples, set, unset } from './support/edits.js';

const { gives, refuses } = examples(test, 'toml');

gives(
  'one value changes',
  'a = 1_000\nb   = 1 # one\nc = 1979-05-27\n',
  set('b', 2),
  'a = 1_000\nb   = 2 # one\nc = 1979-05-27\n',
);
gives(
  'a key joins its table',
  '[a]\n  x=1\n\n# about b\n[b]\n',
  set('a.y', 'z'),
  '[a]\n  x=1\n  y="z"\n\n# about b\n[b]\n',
);
gives(
  'a first top-level key goes above the tables',
  '#:schema s\n# about a\n[a]\n',
  set('x', 1),
  '#:schema s\nx = 1\n\n# about a\n[a]\n',
);
gives('missing parents become one header', 'x = 1\n', set('a.b.c', 1), 'x = 1\n\n[a.b]\nc = 1\n');
gives(
  'a new table goes below its parent',
  '[a]\nx = 1\n\n[b]\n',
  set('a.c.d', 1),
  '[a]\nx = 1\n\n[a.c]\nd = 1\n\n[b]\n',
);
gives('an implied table gets a header', '[a.b]\nx = 1\n', set('a.y', 2), '[a.b]\nx = 1\n\n[a]\ny = 2\n');
gives(
  'a table is inline where its neighbours are',
  '[d]\na = { v = 1 }\n',
  set('d.b.v', 2),
  '[d]\na = { v = 1 }\nb = { v = 2 }\n',
);
gives(
  'a table in an array is spaced like the one before',
  'a = [{x=1}]\n',
  append('a', { x: 2 }),
  'a = [{x=1},{x=2}]\n',
);
gives('a zero that ends the file is replaced whole', 'a = 0', set('a', 1), 'a = 1');
gives('dotted keys are followed', 'a.b = 1\nz = 0\n', set('a.c', 2), 'a.b = 1\na.c = 2\nz = 0\n');
gives('dotted keys in braces are followed', 'a = { b.c = 1 }\n', set('a.b.d', 2), 'a = { b.c = 1, b.d = 2 }\n');
gives(
  'a spread array gets a line',
  "a = [\n    'x', # one\n]\n",
  append('a', 'y'),
  "a = [\n    'x', # one\n    'y',\n]\n",
);
gives(
  'text that a literal string cannot hold is escaped',
  "a = 'x'\n",
  set(['b c'], "it's\n"),
  "a = 'x'\n'b c' = \"it's\\n\"\n",
);
gives(
  'an array of tables gets a header',
  '[[a]]\nx = 1\n\n[a.s]\n\n[b]\n',
  append('a', { x: 2 }),
  '[[a]]\nx = 1\n\n[a.s]\n\n[[a]]\nx = 2\n\n[b]\n',
);
gives(
  'an earlier item of an array of tables is edited',
  '[[a]]\n\n[[a]]\n',
  set('a.0.s.x', 1),
  '[[a]]\n\n[a.s]\nx = 1\n\n[[a]]\n',
);
gives('a table goes with its own tables', '[a]\nx = 1\n\n[b]\n\n[a.c]\n', unset('a'), '[b]\n');
gives(
  'an emptied parent stays',
  'a.b = 1\n\n[c.d]\n\n[[e]]\n',
  [unset('a.b'), unset('c.d'), unset('e.0')],
  'a = {}\ne = []\n\n[c]\n',
);
gives(
  'a replaced table keeps its place',
  '[a] # ours\nx = 1\n\n[b]\n',
  set('a', { y: 2 }),
  '[a] # ours\ny = 2\n\n[b]\n',
);
gives(
  'a replaced list of tables keeps its place',
  '[[a]]\nx = 1\n\n[b]\n',
  set('a', [{ x: 2 }]),
  '[[a]]\nx = 2\n\n[b]\n',
);
gives(
  'a table of dotted keys is replaced where it stands',
  't.a = 1\nt.b = 2\nz = 1\n',
  set('t', { c: 1 }),
  't = { c = 1 }\nz = 1\n',
);
gives(
  'an implied table is replaced where it stands',
  '[t.u]\n\n[z]\n',
  set('t', { a: 1, r: { s: 1 } }),
  '[t]\na = 1\n\n[t.r]\ns = 1\n\n[z]\n',
);
gives('a table gives way to a scalar', 'x = 1\n\n[a]\ny = 1\n', set('a', false), 'x = 1\na = false\n');
gives('a file of comments keeps them', '# ours\n', set('a', 1), '# ours\na = 1\n');
gives(
  'dates and unusual numbers keep their meaning',
  '',
  set('a', [new Date(0), 2n ** 60n, 2 ** 53, -0, NaN]),
  'a = [\n  1970-01-01T00:00:00.000Z,\n  1152921504606846976,\n  9007199254740992.0,\n  -0.0,\n  nan,\n]\n',
);

const UNUSUAL = [
  'a = """x ""y"" \\""" ]\n[no] # no\n"""""',
  "b = '''it's '' # no\n'''''",
  'c = [ 1979-05-27 07:32:00Z , "", \'\\\', { d.e = +inf } ] # ]',
  '[[ "f]" . \'g\' ]]',
  '[["f]".g.h]]',
  '[["f]".g]]',
  '[["f]".g.h]]',
  '"\\u0069" = 1\n',
].join('\n');
gives(
  'a key is found past every kind of string, date and header',
  UNUSUAL,
  [set('c.3.d.e', 0), set(['f]', 'g', 1, 'h', 0, 'i'], 2)],
  UNUSUAL.replace('+inf', '0').replace('" = 1', '" = 2'),
);

refuses('null', 'a = 1\n', set('a', { b: null }), /TOML cannot hold null/, /unset the key/);
refuses('half of a surrogate pair', '', set('a', '\ud800'), /TOML cannot hold a string with half/);
refuses('an integer of over 64 bits', '', set('a', 2n ** 64n), /over 64 bits/);
refuses('an array as the config', 'a = 1\n', set([], [1]), /TOML cannot hold an array as the whole config/);
refuses('a scalar among tables', '[[a]]\n', append('a', 1), /at 1:1: the array is written as \[\[tables\]\]/);
refuses('a broken file', 'a = 1\nb = \n', set('a', 2), /at 2:\d+: invalid value/);

test.run();
