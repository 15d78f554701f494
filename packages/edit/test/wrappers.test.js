import { test } from 'uvu';
import { append, examples, move, set, unset } from './support/edits.js';

const { gives, refuses } = examples(test, 'js');

for (const [name, code] of [
  ['an arrow function', 'export default defineConfig(async ({ mode }) => (@));'],
  [
    'a function with one return',
    'export default function (env) {\n  const f = () => { return 1; };\n  const c = @;\n  return c;\n}',
  ],
  ['a named factory', 'function make() { return @; }\nmodule.exports = make;'],
  ['a wrapper', 'export default withA(withB(@));'],
  ['a curried wrapper', "const config = @;\nmodule.exports = require('a')({ x: 0 })(config);"],
  ['a wrapper with options', 'const nextConfig = @;\nexport default withA(nextConfig, { x: 0 });'],
  ['a wrapper that an import makes', "const withA = require('a')({ f() {} });\nmodule.exports = withA(@, { x: 0 });"],
  [
    'a constant whose name a hook has too',
    'const config = @;\nconst hook = { webpack(config) { config.y++; } };\nexport default config;',
  ],
  ['the last argument of mergeConfig', 'export default mergeConfig({ x: 0 }, defineConfig(@));'],
  [
    "the one argument of ESLint's defineConfig",
    "import { defineConfig } from 'eslint/config';\nexport default defineConfig(@);",
  ],
]) {
  gives(
    `the config is found through ${name}`,
    code.replace('@', '{ x: 1 }'),
    set('x', 2),
    code.replace('@', '{ x: 2 }'),
  );
}

for (const [name, code, pattern = /the config is computed by/] of [
  ['a function with two returns', 'export default (dev) => { if (dev) return { x: 1 }; return { x: 2 }; };'],
  ['a condition', 'export default dev ? { x: 1 } : { x: 2 };'],
  ['a return that may not be reached', 'export default (dev) => { if (dev) return { x: 1 }; };'],
  ['the options of a preset function', 'export default neostandard({ x: 1 });'],
  ['the only object of a method named config', 'export default compat.config({ x: 1 });'],
  ['a constant of options', 'const options = { x: 1 };\nexport default preset(options);'],
  ['the options of a function that makes the config', 'export default createConfig({ x: 1 });'],
  ['the argument of a method of data', 'export default base.concat({ x: 1 });'],
  ['a wrapper whose body the file holds', 'const withA = (c) => ({ ...c, x: 0 });\nexport default withA({ x: 1 });'],
  [
    'a config that its factory changes',
    'export default () => { const c = { x: 1 }; c.x++; return c; };',
    /other code uses `c`/,
  ],
]) {
  refuses(name, code, set('x', 3), pattern);
}

const call = (source) => `export default ${source};`;
gives(
  'arguments are items',
  call('defineConfig(a, { x: 1 })'),
  [set('1.x', 2), append([], 3)],
  call('defineConfig(a, { x: 2 }, 3)'),
);
gives(
  'arguments on their own lines',
  call('ts.config(\n  ...a,\n)'),
  append([], { x: 1 }),
  call('ts.config(\n  ...a,\n  {\n    x: 1,\n  },\n)'),
);
gives('one of two arguments is removed', call('defineConfig(a, { x: 1 })'), unset([0]), call('defineConfig({ x: 1 })'));
gives(
  'a list inside a typing helper',
  call('defineConfig(ts.config(a, b))'),
  append([], 1),
  call('defineConfig(ts.config(a, b, 1))'),
);
refuses('an index for a sole object', call('defineConfig({ x: 1 })'), set('0.x', 2), /written as an object/);
gives('an array is the only argument', call('ts.config([a])'), append([], 1), call('ts.config([a, 1])'));
for (const edit of [set('x', 2), unset('x'), append('l', 1), move('x', 'y')]) {
  refuses(
    `to ${edit.op} a name among arguments`,
    call('defineConfig(a, { x: 1 })'),
    edit,
    /the config is an array/,
    /index of an item/,
  );
}
gives('all arguments are replaced', call('ts.config(a, b)'), set([], [1, 2]), call('ts.config(1, 2)'));

const twice = (a, b) => `const l = [1];\nexport default { ${[a, b].filter(Boolean).join(', ')} };`;
gives("one of a constant's two uses is removed", twice('a: l', 'b: l'), unset('b'), twice('a: l'));
gives("one of a constant's two uses is replaced", twice('a: l', 'b: l'), set('b', [2]), twice('a: l', 'b: [2]'));
gives(
  'a constant that is down to one use is edited',
  twice('a: l', 'b: l'),
  [unset('b'), append('a', 2)],
  twice('a: l').replace('[1]', '[1, 2]'),
);

gives(
  'a spread that shows its keys is no obstacle to others',
  'const base = { z: 1 };\nexport default { a: 1, ...(dev ? { y: 1 } : {}), ...(dev && base) };',
  [set('a', 2), append('l', 1)],
  'const base = { z: 1 };\nexport default { a: 2, ...(dev ? { y: 1 } : {}), ...(dev && base), l: [1] };',
);
gives(
  'an object with a spread is replaced whole',
  call('{ s: { ...{ x: 1 }, a: 1 } }'),
  set('s', { a: 2 }),
  call('{ s: { a: 2 } }'),
);
refuses('a key that a conditional spread has', call('{ a: 1, ...(dev && { a: 2 }) }'), set('a', 3), /may override a/);
refuses(
  'a spread of a constant that code changes',
  'const b = {};\nb.a = 2;\nexport default { a: 1, ...b };',
  set('a', 3),
  /may override a/,
);

const filtered = call('{ l: [dev && a(), 1].filter(Boolean) }');
gives('an array is appended to inside filter(Boolean)', filtered, append('l', 2), filtered.replace('1]', '1, 2]'));
gives('a filtered array is replaced with its filter', filtered, set('l', [0]), call('{ l: [0] }'));
refuses('an item that the filter would drop', filtered, append('l', 0), /would drop this item/);
refuses('an index that the filter may shift', filtered, set('l.1', 2), /`dev && a\(\)` decides which item/);

const yaml = examples(test, 'yaml');
const tagged =
  'a: !Ref Big\nb: !Join [x, !Sub y]\nc: !Thing\n  d: 1\ne: !!timestamp 2027-03-01\nf: !!set { g }\n!Key i: 1\n';
yaml.gives('tags beside an edit stay', tagged, [set('c.d', 2), set('h', 1)], `${tagged.replace('d: 1', 'd: 2')}h: 1\n`);
yaml.gives('a tag goes with the value that is replaced', 'a: !Ref Big\n', set('a', 'Big'), 'a: Big\n');
yaml.refuses('a path through a tagged array', tagged, append('b', 1), /b is a value with the tag !Join/);
examples(test, 'toml').gives(
  'CR line endings stay',
  '[s]\ra = 1 # ours\r',
  set('s.b', 2),
  '[s]\ra = 1 # ours\rb = 2\r',
);

test.run();
