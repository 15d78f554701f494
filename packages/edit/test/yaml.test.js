import { test } from 'uvu';
import { append, examples, set, unset } from './support/edits.js';

const { gives, refuses } = examples(test, 'yaml');

gives('one value changes', 'a:   0x1F  # hex\nb:   1  # one\n', set('b', 2), 'a:   0x1F  # hex\nb:   2  # one\n');
gives('missing parents follow the indent', 'a:\n    b: 1', set('c.d', ['x']), 'a:\n    b: 1\nc:\n    d:\n        - x');
gives('dashes stay level with their key where the others are', 'a:\n- 1\n', set('b', [2]), 'a:\n- 1\nb:\n- 2\n');
gives(
  'a new list is in brackets where the others are',
  'a: [x, z]\n',
  set('b', ['p', 'q,r']),
  'a: [x, z]\nb: [p, "q,r"]\n',
);
gives(
  'a mapping starts on the line of its dash',
  '-   a: 1\n',
  append([], { a: 2, b: 3 }),
  '-   a: 1\n-   a: 2\n    b: 3\n',
);
gives('strings are quoted where the others are', 'a: "x"\n', set('b', 'z'), 'a: "x"\nb: "z"\n');
gives(
  'needed quotes do not set a habit',
  'a: "*"\nb: x\n',
  [set('c', 'z'), set('d', '1')],
  'a: "*"\nb: x\nc: z\nd: "1"\n',
);
gives(
  'a plain string stays plain among quoted ones',
  'a: "x"\nb: "x"\nc: x\n',
  set('c', 'z'),
  'a: "x"\nb: "x"\nc: z\n',
);
gives(
  'text that any reader might mistake is quoted',
  'a: 1\n',
  set('b', ['no', '2024-03-01', '“x”']),
  'a: 1\nb:\n  - "no"\n  - "2024-03-01"\n  - "“x”"\n',
);
gives(
  'a spread list may close level with its key',
  'a: [\n  1,\n]\nb:\n  c: {\n    d: 1\n  }\n',
  [append('a', 2), set('b.c.e', 'x')],
  'a: [\n  1,\n  2,\n]\nb:\n  c: {\n    d: 1,\n    e: x\n  }\n',
);
gives('a literal does not end a file that has no last line break', 'a: 1', set('a', 'x\n'), 'a: "x\\n"');
gives(
  'a value on the line of its key is not spread',
  'a: [x,\n  z]\n',
  set('a.0', { b: { c: 1 } }),
  'a: [{ b: { c: 1 } },\n  z]\n',
);
gives('single letters stay bare', 'x: 1\n', set('y', 'n'), 'x: 1\ny: n\n');
gives('needed quotes are of the kind in use', "a: '*'\n", set('b', "'"), "a: '*'\nb: ''''\n");
gives('several lines become a literal', 'a: 1 # why\nb: 2\n', set('a', 'x\n\ny\n'), 'a: | # why\n  x\n\n  y\nb: 2\n');
gives(
  'a literal is not used where it would swallow a comment',
  'a: 1\n  # deep\n',
  set('a', 'x\ny'),
  'a: "x\\ny"\n  # deep\n',
);
gives('a literal gives way to a number', 'a: >- # why\n  x\n\nb: 2\n', set('a', 1), 'a: 1 # why\n\nb: 2\n');
gives('a key goes below the kept blank lines of a literal', 'a: |+\n  x\n\n', set('b', 1), 'a: |+\n  x\n\nb: 1\n');
gives(
  'a key goes below the comments of the last entry',
  'a:\n  b: 1\n  # c: 2\n\n# end\n',
  set('d', 1),
  'a:\n  b: 1\n  # c: 2\nd: 1\n\n# end\n',
);
gives('an empty value becomes a parent', 'a: # why\nb: \n', [set('a.x', 1), set('b', 2)], 'a: # why\n  x: 1\nb: 2\n');
gives('a mapping gives way to a scalar', 'a: # why\n  b: 1\nc: 2\n', set('a', 0), 'a: 0 # why\nc: 2\n');
gives('an emptied mapping is not left null', 'a: # why\n  # note\n  b: 1\n', unset('a.b'), 'a: {} # why\n  # note\n');
gives('an emptied file keeps its comments above the braces', 'a: 1\n# end\n', unset('a'), '# end\n{}\n');
gives('an empty config becomes a block', '{}\n', set('a', 1), 'a: 1\n');
gives('the next key takes over the dash', '- a: 1\n  b: 2\n', unset('0.a'), '- b: 2\n');
gives(
  'flow collections stay flow',
  'a: {x: 1}\nb: []\n',
  [set('a.z.w', 2), append('b', 'c')],
  'a: {x: 1, z: {w: 2}}\nb: [c]\n',
);
gives('a flow key without a value gets one', 'a: {b, c: }\n', [set('a.b', 1), set('a.c', 2)], 'a: {b: 1, c: 2 }\n');
gives('a pair in an array gets braces for its second key', 'a: [b: 1]\n', set('a.0.c', 2), 'a: [{b: 1, c: 2}]\n');
gives('a file of comments keeps them', '# ours\n', set('a.b', 1), '# ours\na:\n  b: 1\n');
gives('document markers stay', '%YAML 1.2\n---\na: 1\n...\n', set('b', 2), '%YAML 1.2\n---\na: 1\nb: 2\n...\n');
gives('an empty document is filled', '---\n', set('a', 1), '---\na: 1\n');
gives(
  'a string of several lines is a block, in an array too',
  'a:\n  - x\n',
  [append('a', 'one\ntwo\n'), set('b', 'one\ntwo')],
  'a:\n  - x\n  - |\n    one\n    two\nb: |-\n  one\n  two\n',
);
gives('an explicit key is found', '? b\n: 1\n', set('b', 2), '? b\n: 2\n');
gives(
  'a tag goes with the old value, an unused anchor stays',
  'a: !!str 1\nb: &b 1\n',
  [set('a', 2), set('b', 2)],
  'a: 2\nb: &b 2\n',
);
gives(
  'numbers keep their meaning',
  'a: 1\n',
  set('a', [-0, 1e21, NaN, -Infinity]),
  'a:\n  - -0.0\n  - 1.0e+21\n  - .nan\n  - -.inf\n',
);

const shared = 'base: &base\n  x: 1\n  deep: {z: 1}\ncopy: *base\nmore:\n  <<: *base\n  x: 2\n';
gives('a merged key is overridden in place', shared, set('more.deep', 0), `${shared}  deep: 0\n`);
gives(
  'an alias can be replaced as a whole',
  shared,
  set('copy', { x: 1 }),
  shared.replace('copy: *base', 'copy:\n  x: 1'),
);
refuses(
  'a change inside a used anchor',
  shared,
  set('base.x', 2),
  /at 1:7: the anchor &base is used elsewhere/,
  /by hand/,
);
refuses('the removal of a used anchor', 'a:\n  b: &b 1\nc: *b\n', unset('a'), /anchor &b is used/);
refuses('the removal of a key with a used anchor', '&k a: 1\nb: *k\n', unset('a'), /at 1:\d+: the anchor &k is used/);
refuses('a path through an alias', shared, set('copy.x', 2), /at 4:7: copy is the alias \*base/);
refuses('a path through a merged key', shared, set('more.deep.z', 2), /at 6:3: more\.deep comes from a merge key/);
refuses(
  'to unset a key that a merge would bring back',
  shared,
  unset('more.x'),
  /second value for more\.x comes from a merge/,
);
refuses('several documents', 'a: 1\n---\nb: 2\n', set('a', 2), /at 3:1: it holds more than one YAML document/);
gives(
  'null is written after a blank key, where it overrides',
  'a:\nb: { c: }\nd: ~\n',
  ['a', 'b.c', 'd'].map((key) => set(key, null)),
  'a: null\nb: { c: null }\nd: ~\n',
);
refuses('a broken file', 'a: 1\na: 2\n', set('b', 2), /at 2:1: duplicated key/);
refuses('a date', 'a: 1\n', set('a', new Date(0)), /cannot hold a date/);
refuses(
  'an edit that would not read back',
  'a: |\n  x\nb: 1\n  # deep\n',
  unset('b'),
  /would not read back as the intended value/,
);

const levels = Array.from({ length: 40 }, (_, level) => `l${level + 1}: &l${level + 1} [*l${level}, *l${level}]\n`);
const bomb = `l0: &l0 [*l0]\n${levels.join('')}`;
gives('aliases that loop or multiply are not expanded', bomb, set('a', 1), `${bomb}a: 1\n`);

test.run();
