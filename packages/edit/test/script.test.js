import { test } from 'uvu';
import { append, examples, set, unset } from './support/edits.js';

const { gives, refuses } = examples(test, 'js');
const typed = examples(test, 'ts');

for (const [name, code, suite = { gives }] of [
  ['export default', 'export default @;'],
  ['module.exports', '#!/usr/bin/env node\n"use strict";\nmodule.exports = (@);'],
  ['defineConfig', 'export default tool.defineConfig(@);'],
  ['a frozen constant', 'const a = Object.freeze(@);\nexport { a as default };'],
  ['a chain of constants', 'export const a = @;\nconst b = defineConfig(a);\nexport default b;'],
  ['a name that a parameter hides', 'const config = @;\nconst f = (config) => config.x++;\nmodule.exports = config;'],
  ['a file with JSX', 'const logo = <b />;\nexport default @;'],
  ['as and satisfies', 'const c: C = @ as const satisfies C;\ntype T = typeof c;\nexport default c;', typed],
  ['export = and an angle-bracket cast', 'export = <C>@;', typed],
  ['a file with TSX', 'const logo: E = <b />;\nexport default @;', typed],
]) {
  suite.gives(
    `the config is found through ${name}`,
    code.replace('@', '{ x: 1 }'),
    set('x', 2),
    code.replace('@', '{ x: 2 }'),
  );
}

gives(
  'quotes are learnt from the imports',
  'import "x"\nexport default {}\n',
  set('a', 'b'),
  'import "x"\nexport default {\n  a: "b",\n}\n',
);
gives(
  'code beside the edit stays',
  'export default {\n\tf() {},\n\tr: /,}/\n}',
  set('a', [1]),
  'export default {\n\tf() {},\n\tr: /,}/,\n\ta: [1]\n}',
);
gives(
  'a nested constant is edited',
  'const s = { p: 1 };\nexport default { s };',
  set('s.p', 2),
  'const s = { p: 2 };\nexport default { s };',
);
gives(
  'a shorthand and a method become pairs',
  'export default { a, b() {} };',
  [set('a', 1), set('b', 2)],
  'export default { a: 1, b: 2 };',
);
gives(
  'a computed value can be replaced or removed',
  'export default { a: f(), b: (g()), c: 1 };',
  [set('a', 1), unset('b')],
  'export default { a: 1, c: 1 };',
);
gives(
  'a key after a spread is set',
  'export default { ...b, a: 1 };',
  [set('a', 2), set('c', 3)],
  'export default { ...b, a: 2, c: 3 };',
);
gives(
  'an array with a spread is appended to',
  'export default [...b, f()];',
  append([], 1),
  'export default [...b, f(), 1];',
);
gives(
  'text stays text',
  'export default { a: `x` };',
  set('a', "${x}'\\\u2028"),
  "export default { a: '${x}\\'\\\\\\u2028' };",
);
gives(
  '__proto__ is written as an own key',
  'export default { a: 1 };',
  set(['__proto__'], 1n),
  "export default { a: 1, ['__proto__']: 1n };",
);
gives('a file of comments gets an export', '// ours\n', set('a', 1), '// ours\nexport default {\n  a: 1,\n};\n');
typed.gives(
  'a cast stays',
  'export default { a: [1] as const };',
  append('a', 2),
  'export default { a: [1, 2] as const };',
);

refuses(
  'a path through a call',
  'export default {\n  a: f(),\n};',
  set('a.b', 1),
  /at 2:6: a is computed by `f\(\)`/,
  /by hand/,
);
refuses('an append to an import', 'import a from "a";\nexport default { a };', append('a', 1), /a is computed by `a`/);
refuses(
  'a later spread, even for an equal value',
  'export default { a: 1, ...b };',
  set('a', 1),
  /at 1:24: the later `\.\.\.b` may override a/,
);
refuses('a later computed key', 'export default { a: 1, [k]: 2 };', unset('a'), /the later `\[k\]: 2` may override a/);
refuses('a parent that a spread may hold', 'export default { ...b };', set('s.p', 1), /s may come from `\.\.\.b`/);
refuses('to unset what a spread may hold', 'export default { ...b };', unset('a'), /a may come from/);
refuses(
  'to unset a key that an earlier spread may hold too',
  'export default { ...b, a: 1 };',
  unset('a'),
  /a may come from/,
  /Remove a by hand, there or here/,
);
refuses('an index behind a spread', 'export default [...b, 1];', set([1], 2), /`\.\.\.b` decides which item/);
refuses(
  'a config that code changes',
  'const c = { a: [] };\nc.a.push(1);\nexport default c;',
  set('a', []),
  /at 2:1: other code uses `c`/,
);
refuses(
  'a config that is handed to code',
  'const c = {};\ntune(c);\nexport default c;',
  set('a', 1),
  /at 2:6: other code uses `c`/,
);
refuses(
  'a second assignment',
  'module.exports = {};\nif (x) module.exports = {};',
  set('a', 1),
  /other code uses `module\.exports`/,
);
refuses(
  'a constant that two keys share',
  'const s = {};\nexport default { a: s, b: s };',
  set('a.p', 1),
  /at 2:21: a is the constant `s`, which is also used elsewhere/,
);
refuses(
  'a file without a default export',
  'export const a = 1;',
  set('a', 2),
  /no "export default" and no "module\.exports ="/,
);
refuses('a broken file', 'export default {', set('a', 2), /at 1:17: it is not valid JavaScript \(Unexpected token/);
refuses(
  'a later edit at its place in the file as it is',
  'export default {\n  l: [\n    1,\n  ],\n  a: f(),\n};',
  [append('l', 2), set('a.b', 1)],
  /at 5:6/,
);

test.run();
