import assert from 'node:assert/strict';
import { assertFails } from '@proloader/devkit';
import { code, editText, readValue } from '@proloader/edit';
import { test } from 'uvu';
import { append, appendOnce, examples, importFrom, set } from './support/edits.js';

const { gives, refuses } = examples(test, 'js');
const typed = examples(test, 'ts');
const keeps = (name, text, edits) => gives(name, text, edits, text);

gives(
  'code is written as it is, and a string stays a string',
  'export default { a: 1 };',
  [set('a', code('f(1)')), set('b', { c: [code('g'), 'g()'] })],
  "export default { a: f(1), b: { c: [g, 'g()'] } };",
);
gives(
  'code of several lines takes the indentation of its place',
  'export default {\n\tl: [\n\t\t1,\n\t],\n};',
  append('l', code('f({\n      a: 1,\n    })')),
  'export default {\n\tl: [\n\t\t1,\n\t\tf({\n\t\t\ta: 1,\n\t\t}),\n\t],\n};',
);
gives(
  'a template literal keeps its content',
  'export default {\n  a: 1,\n};',
  set('a', code('`x\ny`')),
  'export default {\n  a: `x\ny`,\n};',
);
gives(
  'code that is a literal can be edited further',
  'export default { a: 1 };',
  [set('a', code('{ b: f() }')), set('a.c', 2)],
  'export default { a: { b: f(), c: 2 } };',
);
gives(
  'code replaces the use of a constant, not the constant',
  'const a = 1, b = 2;\nexport default { a };',
  set('a', code('b + 1')),
  'const a = 1, b = 2;\nexport default { a: b + 1 };',
);
gives(
  'code may name a constant of the file',
  'const l = [1];\nexport default { a: l };',
  set('b', code('l')),
  'const l = [1];\nexport default { a: l, b: l };',
);
keeps(
  'setting a key to the name that it has changes nothing',
  'const l = [1];\nexport default { l };',
  set('l', code('l')),
);
typed.gives(
  'code may be TypeScript',
  'export default { a: 1 };',
  set('a', code('f<T>() as U')),
  'export default { a: f<T>() as U };',
);
typed.gives(
  'code replaces a value together with its cast',
  'export default { a: 1 as A, b: <B>2 };',
  [set('a', code('x || y')), set('b', code('x || y'))],
  'export default { a: x || y, b: x || y };',
);
refuses('TypeScript in JavaScript', 'export default {};', set('a', code('f() as U')), /code is not valid JavaScript/);
refuses('import.meta in CommonJS', 'module.exports = {};', set('a', code('import.meta.url')), /only an ES module/);

test('code() takes exactly one expression', async () => {
  for (const source of ['', 'f();', 'a, b', '...a', '1 }; run(); ({', 'f() // note', 'const a = 1', 5]) {
    await assertFails(() => code(source), 'INVALID', /code\(/);
  }
});

test('data that looks like code stays data', () => {
  const text = editText('export default {};', 'js', [set('a', JSON.parse(JSON.stringify(code('f()'))))]);
  assert.deepEqual(readValue(text, 'js', ['a']), { value: { source: 'f()' } });
});

for (const [format, text] of Object.entries({ json: '{}', json5: '{}', yaml: 'a: 1', toml: 'a = 1' })) {
  const data = examples(test, format);
  data.refuses('code', text, set('b', [code('1')]), /only a JavaScript or TypeScript config can hold code/);
  data.refuses('an import', text, importFrom('a', 'a'), /Cannot import "a" in the text: only a JavaScript/);
  test(`${format}: unique skips an equal item`, () => {
    const edits = [appendOnce('l', { a: 1, b: [2] }), appendOnce('l', { b: [2], a: 1 }), appendOnce('l', { a: 2 })];
    assert.deepEqual(readValue(editText(text, format, edits), format, ['l']).value, [{ a: 1, b: [2] }, { a: 2 }]);
  });
}

const react = appendOnce('l', code('react()'));
for (const [name, before, items] of [
  ['with other arguments', '', 'react({ a: 1 })'],
  ['under another name', "import r from 'r';\nimport { default as react } from 'r';\n", 'r()'],
  ['behind a condition', '', 'isDev && react()'],
  ['in a conditional spread', '', '...(isDev ? [react()] : [])'],
  ['in a constant', 'const plugin = react();\n', 'plugin'],
  ['in a spread constant', 'const base = [react()];\n', '...base'],
]) {
  keeps(`unique finds a call ${name}`, `${before}export default { l: [${items}] };`, react);
}
keeps('unique finds the name of a constant', 'const p = {};\nexport default { l: [p] };', appendOnce('l', code('p')));
keeps('unique finds a literal that is given as code', 'export default { l: ["a"] };', appendOnce('l', code("'a'")));
gives(
  'unique tells functions, modules and strings apart',
  "export default { l: [x.react(), 'react()', require('a')] };",
  [react, appendOnce('l', code("require('b')"))],
  "export default { l: [x.react(), 'react()', require('a'), react(), require('b')] };",
);

const END = 'export default {};';
const [a, b] = [importFrom('m', 'a'), importFrom('m', undefined, ['b'])];
for (const [name, before, edits, after] of [
  ['follows quotes and semicolons', 'import x from "x" // ours\n', a, 'import x from "x" // ours\nimport a from "m"\n'],
  [
    'has both kinds of name in one statement',
    '',
    importFrom('m', 'a', ['b', 'c as d']),
    "import a, { b, c as d } from 'm';\n\n",
  ],
  ['joins names', "import {x} from 'm';\n", [a, b], "import a, {x, b} from 'm';\n"],
  ['joins names on their own lines', "import {\n\tx,\n} from 'm';\n", b, "import {\n\tx,\n\tb,\n} from 'm';\n"],
  ['joins empty braces', "import {} from 'm';\n", b, "import { b } from 'm';\n"],
  ['joins an import for side effects', "import 'm';\n", a, "import a from 'm';\n"],
  [
    'joins a namespace only with a default',
    "import * as n from 'm';\n",
    [a, b],
    "import a, * as n from 'm';\nimport { b } from 'm';\n",
  ],
  [
    'can be for side effects',
    "import x from 'x';\n",
    [importFrom('m'), importFrom('x')],
    "import x from 'x';\nimport 'm';\n",
  ],
  ['changes nothing if the names are there', "import a, { b } from 'm';\n", [a, b], "import a, { b } from 'm';\n"],
  [
    'goes below pragmas and above a type comment',
    '#!/bin/node\n// @ts-check\n/** @type {C} */\n',
    a,
    "#!/bin/node\n// @ts-check\nimport a from 'm';\n\n/** @type {C} */\n",
  ],
  ['goes below a comment that stands alone', '// Ours.\n\n', a, "// Ours.\n\nimport a from 'm';\n\n"],
  [
    'stays above other code',
    "import 'x';\nrun();\nimport 'y';\n",
    a,
    "import 'x';\nimport a from 'm';\nrun();\nimport 'y';\n",
  ],
  ['shares a line that has more code', "import 'x'; ", a, "import 'x'; import a from 'm'; "],
  [
    'keeps the name of the module a string',
    '',
    importFrom("m'; run(); '", 'a'),
    "import a from 'm\\'; run(); \\'';\n\n",
  ],
]) {
  gives(`an import ${name}`, before + END, edits, after + END);
}

for (const [name, before, edits, after] of [
  [
    'goes below the directives',
    '"use strict";\n\n',
    [a, b],
    '"use strict";\n\nconst a = require("m");\nconst { b } = require("m");\n\n',
  ],
  [
    'joins a pattern',
    "var { x } = require('m')\n",
    [importFrom('m', 'a', ['b as c'])],
    "var { x, b: c } = require('m')\nvar a = require('m')\n",
  ],
  [
    'goes above the config',
    "const c = 1;\nconst x = require('x');\n",
    a,
    "const a = require('m');\n\nconst c = 1;\nconst x = require('x');\n",
  ],
  [
    'leaves a guarding semicolon',
    "const x = require('x')\n;[x].map(f)\n",
    a,
    "const x = require('x')\nconst a = require('m')\n;[x].map(f)\n",
  ],
  [
    'is not repeated',
    "const a = require('m'), b = require('m').b;\n",
    [a, b],
    "const a = require('m'), b = require('m').b;\n",
  ],
]) {
  gives(`in CommonJS, a require ${name}`, `${before}module.exports = {};`, edits, `${after}module.exports = {};`);
}

gives(
  'an empty file gets an import and an export',
  '',
  [a, set('x', code('a()'))],
  "import a from 'm';\n\nexport default {\n  x: a(),\n};\n",
);
typed.gives(
  'an import does not join an import of types',
  `import type { T } from 'm';\n${END}`,
  b,
  `import type { T } from 'm';\nimport { b } from 'm';\n${END}`,
);
refuses(
  'a name from another module',
  `import a from 'x';\n${END}`,
  a,
  /at 1:1: the name a is taken by an import from "x"/,
);
refuses('a name of a function', `\nfunction a() {}\n${END}`, a, /at 2:1: the name a is taken by a declaration/);
refuses('a name that a factory hides', 'export default ({ a }) => ({});', a, /the name a is taken/);
refuses('a name that an earlier edit took', END, [a, importFrom('x', 'a')], /taken by an import from "m"/);
typed.refuses('a name of a type', `import type { b } from 'm';\n${END}`, b, /the name b is taken/);

test('a malformed import or unique is an invalid call', async () => {
  for (const [edit, pattern] of [
    [importFrom('', 'a'), /needs a "from"/],
    [importFrom('m', 'class'), /needs a "default"/],
    [importFrom('m', "a from 'x'; run(); import b"), /needs a "default"/],
    [importFrom('m', undefined, 'a'), /needs a "named"/],
    [importFrom('m', undefined, ['a-b']), /"a-b" in "named"/],
    [{ ...append('l', 1), unique: 'yes' }, /"unique" of true or false/],
    [{ ...set('l', 1), unique: true }, /only "append" takes/],
  ]) {
    await assertFails(() => editText(END, 'js', [edit]), 'INVALID', pattern);
  }
});

test.run();
