import assert from 'node:assert/strict';
import { assertFails, createProject } from '@proloader/devkit';
import { editText, update } from '@proloader/edit';
import { test } from 'uvu';
import { examples, move } from './support/edits.js';

const [js, json, toml, yaml] = ['js', 'json', 'toml', 'yaml'].map((format) => examples(test, format));

yaml.gives(
  'a renamed key keeps its place',
  '# many\ncount: 2 # at least\nname: a\n',
  move('count', 'n'),
  '# many\nn: 2 # at least\nname: a\n',
);
yaml.gives('a key is renamed with its anchor', 'a: &a [1]\nb: *a\n', move('a', 'no'), '"no": &a [1]\nb: *a\n');
yaml.gives(
  'a key takes its comments to a new parent',
  '# Ours.\n\n# behind the proxy\nlisten: 0x50 # hex\nindent: 2\n',
  move('listen', 'server.port'),
  '# Ours.\n\nindent: 2\nserver:\n  # behind the proxy\n  port: 0x50 # hex\n',
);
yaml.gives(
  'a block is indented for its new place',
  'a: # why\n  # first\n  b: |\n    x\n\n      y\n  c: !Ref d\n  # last\ns:\n    t: 1\n',
  move('a', 's.u'),
  's:\n    t: 1\n    u: # why\n      # first\n      b: |\n        x\n\n          y\n      c: !Ref d\n      # last\n',
);
yaml.gives(
  'a key moves out of an item',
  'l:\n  - a: 1 # one\n    b: 2\n',
  move('l.0.a', 'a'),
  'l:\n  - b: 2\na: 1 # one\n',
);
yaml.gives(
  'a key moves into itself',
  '# where\ncache: x # here\nb: 1\n',
  move('cache', 'cache.dir'),
  'cache:\n  # where\n  dir: x # here\nb: 1\n',
);
yaml.gives(
  'a value becomes an item',
  '# one\nplugin:\n  name: a\n  on: 1\n',
  move('plugin', 'plugins.0'),
  'plugins:\n  # one\n  - name: a\n    on: 1\n',
);
yaml.gives(
  'a block that goes into braces leaves its comments above them',
  'a:\n  # first\n  - 1 # one\ns: { t: 1 }\n',
  move('a', 's.u'),
  '# first\n# one\ns: { t: 1, u: [1] }\n',
);
yaml.gives('a blank key stays blank', 'a:\nb: 1\n', move('a', 's.a'), 'b: 1\ns:\n  a:\n');
yaml.gives('a missing key changes nothing', 'b: 1\n', [move('a', 'b'), move('b.c', 'd')], 'b: 1\n');
yaml.refuses(
  'a key that is set',
  'a: 1\nb: null\n',
  move('a', 'b'),
  /Cannot move a to b in the text at 1:1: b is set already/,
);
yaml.refuses('a key inside a string', 'a: 1\nb: x\n', move('a', 'b.c'), /b is a string/);
yaml.refuses('an alias above its anchor', 's:\n  t: 1\na: &a [1]\nb: *a\n', move('b', 's.b'), /alias/);
yaml.refuses('an item', 'l: [1]\n', move('l.0', 'a'), /l\[0\] is an item/);
yaml.refuses('a merged key', 'a: &a { k: 1 }\nb:\n  <<: *a\n', move('b.k', 'b.n'), /comes from a merge key/);
yaml.refuses('a key of an anchor in use', 'a: &a { k: 1 }\nb: *a\n', move('a.k', 'a.n'), /anchor &a is used elsewhere/);

json.gives('a renamed key keeps its value as written', '{"a":1.50,"b":2}', move('a', 'c'), '{"c":1.50,"b":2}');
json.gives(
  'the comma goes before the comment',
  '{\n  // why\n  "a": [\n    1 // one\n  ], // end\n  "s": {\n    "t": 1,\n  },\n}\n',
  move('a', 's.u'),
  '{\n  "s": {\n    "t": 1,\n    // why\n    "u": [\n      1 // one\n    ], // end\n  },\n}\n',
);
json.gives(
  'comments go above a parent that has one line',
  '{\n  "a": 1, // one\n  "s": { "t": 1 }\n}\n',
  move('a', 's.u'),
  '{\n  // one\n  "s": { "t": 1, "u": 1 }\n}\n',
);

const exported = (lines) => `export default {\n${lines}\n};\n`;
js.gives(
  'a shorthand and a method are renamed',
  'export default { a, async b() {} };',
  [move('a', 'c'), move('b', 'd-e')],
  "export default { c: a, async 'd-e'() {} };",
);
js.gives(
  'code moves as it is written',
  exported('  /**\n   * Why.\n   */\n  a(x) {\n    return x; // same\n  },\n  b: 1,'),
  move('a', 's.a'),
  exported('  b: 1,\n  s: {\n    /**\n     * Why.\n     */\n    a(x) {\n      return x; // same\n    },\n  },'),
);
js.gives(
  'a template literal keeps its content',
  exported('  a: f(`x\n  y`),'),
  move('a', 's.a'),
  exported('  s: {\n    a: f(`x\n  y`),\n  },'),
);
js.gives(
  'a constant moves by its name',
  'const l = [1];\nexport default { l };',
  move('l', 'l.items'),
  'const l = [1];\nexport default { l: { items: l } };',
);
js.refuses(
  'a key that a spread may have',
  'export default { ...b, a: 1 };',
  move('a', 'c'),
  /a may come from/,
  /Move a to c by hand/,
);
js.refuses('a key under mergeConfig', 'export default mergeConfig(b, { a: 1 });', move('a', 'c'), /merged with `b`/);
js.refuses(
  'code above its declaration',
  'const s = {};\nconst p = f();\nexport default { s, p };',
  move('p', 's.p'),
  /p is declared below/,
);

toml.gives(
  'a key is renamed wherever it is written',
  'a.x = 1\n\n[a.b] # b\n\n[[a.c]]\n',
  move('a', 'z'),
  'z.x = 1\n\n[z.b] # b\n\n[[z.c]]\n',
);
toml.gives(
  'a pair takes its comments to a new table',
  'x = 1\n# why\nlisten = 8_0 # ours\n',
  move('listen', 'server.port'),
  'x = 1\n\n[server]\n# why\nport = 8_0 # ours\n',
);
toml.gives(
  'a table moves by its headers',
  '# a\n[a]\nx = 1.0 # x\n\n[a.b]\n',
  move('a', 'a.s'),
  '# a\n[a.s]\nx = 1.0 # x\n\n[a.s.b]\n',
);
toml.gives('parents that only a header gave stay', '[a.b.c]\nx = 1\n', move('a.b.c', 'c'), '[c]\nx = 1\n\n[a.b]\n');
toml.gives(
  'a table that goes into braces leaves its comments above them',
  's = { t = 1 }\n\n# a\n[a]\nx = 1 # x\n',
  move('a', 's.u'),
  '# a\n# x\ns = { t = 1, u = { x = 1 } }\n',
);

const unsetKeeping = (key) => ({ op: 'unset', path: [key], keepComments: true });

yaml.gives(
  'unset can leave the comments of a value',
  '# a\na: # b\n  # c\n  x: "# no" # d\nz: 1\n',
  unsetKeeping('a'),
  '# a\n# b\n# c\n# d\nz: 1\n',
);
js.gives(
  'unset can leave the comments of a value',
  'export default {\n  a: { // b\n    x: "// no", /* c */\n  }, // d\n  z: 1,\n};\n',
  unsetKeeping('a'),
  'export default {\n  // b\n  /* c */\n  // d\n  z: 1,\n};\n',
);

test('in package.json, both paths start at the key', async () => {
  const { at, read } = createProject({ 'package.json': '{"a":0,"donut":{"a":1}}' });
  await update('donut', [move('a', 'b')], { cwd: at() });
  assert.equal(read('package.json'), '{"a":0,"donut":{"b":1}}');
});

test('a malformed move is an invalid call', async () => {
  for (const edit of [{ op: 'move', from: ['a'] }, move([], 'a'), { op: 'move', from: 'a', to: ['b'] }]) {
    await assertFails(() => editText('{}', 'json', [edit]), 'INVALID', /needs a "from" and a "to"/);
  }
});

test.run();
