import assert from 'node:assert/strict';
import { assertFails } from '@proloader/devkit';
import { code, editText } from '@proloader/edit';
import { test } from 'uvu';
import { examples, importFrom, set } from './support/edits.js';

const { gives, refuses } = examples(test, 'js');
const wrap = (...args) => ({ op: 'wrap', call: 'withGlaze', args });

for (const [name, before, after, format = 'js'] of [
  ['an object', 'export default { a: 1 }; // ours\n', 'export default withGlaze({ a: 1 }, 2); // ours\n'],
  ['module.exports', 'module.exports = withA({ a: 1 })\n', 'module.exports = withGlaze(withA({ a: 1 }), 2)\n'],
  ['export =', 'export = { a: 1 } as C;', 'export = withGlaze({ a: 1 } as C, 2);', 'ts'],
  ['satisfies', 'export default { a: 1 } satisfies C;', 'export default withGlaze({ a: 1 } satisfies C, 2);', 'ts'],
  [
    'a name in braces',
    'const c = { a: 1 };\nexport { c as default };',
    'const c = { a: 1 };\nexport default withGlaze(c, 2);',
  ],
]) {
  examples(test, format).gives(`wrap takes ${name}`, before, wrap(2), after);
  test(`the config is found again in ${name}, before and after the wrap, on each run`, () => {
    for (const edits of [
      [wrap(2), set('a', 3)],
      [set('a', 3), wrap(2)],
    ]) {
      for (const text of [before, after]) assert.equal(editText(text, format, edits), after.replace('a: 1', 'a: 3'));
    }
  });
}

gives(
  'arguments are written in the style of the file, and strings stay strings',
  'import x from "x"\nconst config = {}\nexport default config\n',
  wrap({ name: 'f()', port: code('x.port') }),
  'import x from "x"\nconst config = {}\nexport default withGlaze(config, { name: "f()", port: x.port })\n',
);
gives(
  'an empty file gets an export to wrap',
  '',
  [importFrom('g', 'withGlaze'), wrap()],
  "import withGlaze from 'g';\n\nexport default withGlaze({});\n",
);
gives(
  'a later call finds the config',
  'const config = { a: 1 };\nexport default withB(withGlaze(config, {}), {});',
  set('a', 2),
  'const config = { a: 2 };\nexport default withB(withGlaze(config, {}), {});',
);
gives(
  'a method can wrap',
  'export default { a: kit.a };',
  [{ op: 'wrap', call: 'kit.wrap' }, set('b', 1)],
  'export default kit.wrap({ a: kit.a, b: 1 });',
);
gives(
  'a config that code fills first can be wrapped',
  'const c = {};\nc.a = 1;\nexport default c;',
  wrap(),
  'const c = {};\nc.a = 1;\nexport default withGlaze(c);',
);

for (const text of [
  'export default withA(withGlaze({}, { thick: true }), {});',
  'const c = withGlaze({});\nexport default c;',
  'export default withGlaze({ thick: true })({});',
  'const glazed = withGlaze({ thick: true });\nexport default glazed({});',
  'export default () => withGlaze({});',
  "import { withGlaze, withGlaze as iced } from 'g';\nexport default iced({});",
]) {
  gives(`wrap changes nothing in ${text}`, text, wrap(), text);
}

for (const text of [
  'export default dev ? c : withGlaze(c);',
  'let c = {};\nc = withGlaze(c);\nexport default c;',
  'module.exports = withGlaze({});\nmodule.exports = withA(module.exports);',
  'const finish = (c) => withGlaze(c);\nexport default finish({});',
  'export default [withGlaze].reduce((c, next) => next(c), {});',
  "import { withGlaze, withGlaze as iced } from 'g';\nexport default { a: iced() };",
]) {
  refuses(`to wrap again in ${text}`, text, wrap(), /uses withGlaze in another way/, /by hand/);
}
for (const text of [
  'export default async () => ({ a: 1 });',
  'export default function () { if (dev) return {}; return {}; }',
  'function make() { return {}; }\nmodule.exports = withA(make);',
  'export default defineConfig(({ mode }) => ({ mode }));',
]) {
  refuses(`to wrap the factory in ${text}`, text, wrap(), /the export is a function/, /where the function returns it/);
}
refuses(
  'to wrap what may be a factory',
  "import base from './base.js';\nexport default base;",
  wrap(),
  /computed by `base`/,
);
refuses('a wrapper that is declared below', 'export default {};\nconst withGlaze = f();', wrap(), /declared below/);
refuses(
  'to wrap a config that changes later',
  'module.exports = {};\nmodule.exports.a = 1;',
  wrap(),
  /at 2:1: code below/,
);
refuses(
  'to wrap one of several names',
  'const a = 1, c = {};\nexport { a, c as default };',
  wrap(),
  /exported in braces/,
);
refuses('import.meta as an argument in CommonJS', 'module.exports = {};', wrap(code('import.meta.url')), /ES module/);
refuses('an argument that is not data', 'export default {};', wrap(undefined), /args\[0\] is undefined/);
for (const [format, text] of Object.entries({ json: '{}', json5: '{}', yaml: 'a: 1', toml: 'a = 1' })) {
  examples(test, format).refuses('a wrap', text, wrap(), /Cannot wrap the config with withGlaze .* only a JavaScript/);
}

test('a malformed wrap is an invalid call', async () => {
  for (const call of [undefined, '', 'f()', 'a b', 'a.', 'a.1', 'class', 'a;run']) {
    await assertFails(() => editText('', 'js', [{ op: 'wrap', call }]), 'INVALID', /needs a "call"/);
  }
  await assertFails(() => editText('', 'js', [{ ...wrap(), args: {} }]), 'INVALID', /needs an "args"/);
});

test.run();
