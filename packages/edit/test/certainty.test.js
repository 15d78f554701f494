// Each script is run before and after each edit. An edit gives the intended value or is refused.
import assert from 'node:assert/strict';
import { code, editText, locate, readValue } from '@proloader/edit';
import { test } from 'uvu';
import { append, appendOnce, examples, importFrom, move, set, unset } from './support/edits.js';
import { run } from './support/scripts.js';

const { gives, refuses } = examples(test, 'js');
const FULL = "{ port: 1, plugins: ['own'], server: { host: 'a' } }";
const OTHER = "{ port: 9, plugins: ['sugar'], server: { tls: true } }";

const EDITS = [
  set('port', 2),
  set('added', 2),
  set('port', null),
  set('server.host', 'b'),
  set('server', { open: true }),
  set('plugins', ['only']),
  set('plugins.0', 'first'),
  append('plugins', 'glaze'),
  appendOnce('plugins', 'sugar'),
  { ...append('plugins', 'glaze'), index: 0 },
  unset('port'),
  unset('server.tls'),
  unset('plugins.0'),
  move('port', 'listen'),
  move('port', 'server.port'),
];

function intend(config, { op, path, value, unique, index, from, to }) {
  if (op === 'move') return from[0] in config ? intend(intend(config, unset(from)), set(to, config[from[0]])) : config;
  const result = structuredClone(config);
  const key = path.at(-1);
  if (op !== 'unset' && path.length > 1) result[path[0]] ??= key === 0 ? [] : {};
  const parent = (path.length > 1 ? result[path[0]] : result) ?? {};
  if (op === 'set') parent[key] = value;
  else if (op === 'unset' && key === 0) parent.splice?.(0, 1);
  else if (op === 'unset') delete parent[key];
  else if (!(unique && parent[key]?.includes(value)))
    parent[key] = (parent[key] ?? []).toSpliced(index ?? 99, 0, value);
  return result;
}

function tryEdit(text, edit) {
  try {
    return editText(text, 'js', [edit]);
  } catch (error) {
    assert.equal(error.code, 'ERR_PROLOAD_EDIT', error.stack);
    return undefined;
  }
}

/** `@` is the config, and `#` other settings. In all of these, a key that nothing else has can be added. */
const OPEN = [
  '= withImported(@, #)',
  'const withA = compose(withImported), myConfig = @; = withA(myConfig)',
  'const tune = compose(withImported), config = @; = () => tune(config)',
  '= mergeConfig(#, @)',
  'const base = defineConfig(#); = () => mergeConfig(base, defineConfig(@))',
  "const base = {}; base.plugins = ['sugar']; = mergeConfig(base, @)",
  '= mergeConfig(mergeConfig(#, {}), withImported(@))',
  'const base = #; = { ...base, port: 1 }',
  'const base = {}; Object.assign(base, #); = { ...base, port: 1, plugins: [] }',
  '= { ...preset(), port: 1 }',
  '= { port: 1, ...(Date.now() ? # : {}) }',
];
const CLOSED = [
  'const withA = (c) => ({ ...c, ...# }); = withA(@)',
  'function withA(c) { c.port = 9; return c; } = withA(@)',
  'const withA = (port) => (c) => ({ ...c, port }), config = @; = withA(9)(config)',
  'const kit = { withA(c) { return { ...c, port: 9 }; } }; = kit.withA(@)',
  'const kit = (port) => ({ withA: (c) => ({ ...c, port }) }), { withA } = kit(9); = withA(@)',
  'class Kit { static withA(c) { return { ...c, port: 9 }; } } = Kit.withA(@)',
  'const withA = Date.now() ? (c) => ({ ...c, port: 9 }) : withImported; = withA(@)',
  'let withA = withImported; withA = (c) => ({ ...c, ...# }); = withA(@)',
  'const tune = (c) => ({ ...c, port: 9 }), withA = tune; = withA(@)',
  'const tune = (port, c) => ({ ...c, port }), withA = tune.bind(null, 9); = withA(@)',
  'const tune = (c) => ({ ...c, ...# }), withA = compose(tune); = withA(@)',
  'const defineMyConfig = (c) => ({ ...#, ...c }); = defineMyConfig(@)',
  'function mergeConfig(a, b) { return { ...b, ...a }; } = mergeConfig(#, @)',
  'const config = @; = mergeConfig(config, preset({ entry: 1 }))',
  'const config = @; = mergeConfig(config, defineConfig(preset({ entry: 1 })))',
  '= preset(@)',
  'const options = @; = preset(options)',
  'const c = @; c.server = { tls: true }; = c',
  'const c = @; Object.assign(c, #); = c',
  '= @; module.exports.port = 9',
];

for (const shape of [...OPEN, ...CLOSED]) {
  test(`no edit or reading is wrong in: ${shape}`, () => {
    for (const config of [FULL, '{}']) {
      const text = shape
        .replace(/(^|.*[;}] )= /, '$1module.exports = ')
        .replace('@', config)
        .replace('#', OTHER);
      const before = run(text);
      for (const edit of EDITS) {
        const shown = `${JSON.stringify(edit)}\n${text}`;
        const after = tryEdit(text, edit);
        if (after) assert.deepEqual(run(after), intend(before, edit), `${shown}\n${after}`);
        const { path = edit.from } = edit;
        const reading = readValue(text, 'js', path);
        const value = path.reduce((parent, key) => parent?.[key], before);
        if (reading && !reading.code) assert.deepEqual(reading.value, value, shown);
      }
      assert.equal(tryEdit(text, set('added', 2)) !== undefined, OPEN.includes(shape));
    }
  });
}

const merged = (own) => `const base = { plugins: [glaze()], s: { a: 1 } };\nexport default mergeConfig(base, ${own});`;
gives('an item joins the array of a base', merged('{ x: 1 }'), append('plugins', 1), merged('{ x: 1, plugins: [1] }'));
gives('a value is set over that of a base', merged('{ x: 1 }'), set('s.a', 2), merged('{ x: 1, s: { a: 2 } }'));
const once = appendOnce('plugins', code('glaze()'));
refuses(
  'an item that the base may have already',
  merged('{}'),
  once,
  /merged with `base`/,
  /Add the item to plugins by hand/,
);
gives('an item that is there needs no base', merged('{ plugins: [glaze()] }'), once, merged('{ plugins: [glaze()] }'));
refuses('an array that a base would lengthen', merged('{}'), set('plugins', []), /at 2:28: .* merged with `base`/);
refuses(
  'to start an array that would replace that of a base',
  "import { mergeConfig } from '@react-native/metro-config';\nexport default mergeConfig(defaults(), {});",
  append('resolver.assetExts', 'svg'),
  /merged with `defaults\(\)`/,
);
refuses(
  'the options of a call beside an imported config',
  'export default mergeConfig(base, preset({}));',
  set('a', 1),
);
refuses(
  'the options of a call that is given the config',
  'const config = {};\nexport default extend(config)({});',
  set('a', 1),
);
refuses('an index in an array that code shifts', 'const c = [1];\nc.unshift(0);\nexport default c;', set([0], 2));
refuses(
  'a path into a helper of the file that changes its argument',
  'const defineSubConfig = (c) => ({ ...c, a: 9 });\nexport default { sub: defineSubConfig({ a: 1 }) };',
  set('sub.a', 2),
  /sub is computed/,
);

test('a refusal quotes no string', () => {
  const text = "export default dev ? { token: 'hunter2' } : {};";
  assert.throws(() => editText(text, 'js', [set('a', 1)]), /computed by `dev \? \{ token: …`/);
});

for (const text of [
  "const path = require('path'),\n  config = { plugins: [] };\nmodule.exports = config;",
  "const path = require('path'), plugins = [];\nmodule.exports = { plugins };",
  "const config = require('kit').call({ plugins: [] }) && 0, c = { plugins: [] };\nmodule.exports = c;",
]) {
  test(`an added require stands above its first use in: ${text}`, () => {
    const edits = [importFrom('glaze', 'glaze'), append('plugins', code('glaze()'))];
    for (const order of [edits, edits.toReversed()])
      assert.deepEqual(run(editText(text, 'js', order)), { plugins: ['glaze'] });
  });
}

const glaze = append('l', code('glaze()'));
const late = "const l = [];\nconst glaze = require('glaze');\nmodule.exports = { l };";
refuses('code above the declaration that it needs', late, glaze, /at 2:1: glaze is declared below/);
refuses('code that names the config', 'const c = {};\nexport default c;', set('a', code('c.b')), /c is declared below/);
refuses(
  'code outside the factory of its variable',
  'const l = [];\nexport default (glaze) => ({ l });',
  glaze,
  /out of reach/,
);
gives(
  'code that runs later may name any variable',
  late,
  append('l', code('() => glaze()')),
  late.replace('[]', '[() => glaze()]'),
);
gives(
  'a factory may use a constant below it',
  'export default () => ({ l: [1] });\nconst glaze = f();',
  glaze,
  'export default () => ({ l: [1, glaze()] });\nconst glaze = f();',
);

test('locate gives no place for a value that the file replaces or moves', () => {
  for (const [text, path] of [
    ['const c = { a: { x: 1 }, b: 1 };\nc.a = { x: 2 };\nexport default c;', ['a', 'x']],
    ['export default mergeConfig({ a: [0] }, { a: [1], b: 1 });', ['a', 0]],
    ['module.exports = { a: 1, b: 1 };\nif (dev) module.exports.a = 2;', ['a']],
  ]) {
    assert.equal(locate(text, 'js', path), undefined, text);
    assert.ok(!readValue(text, 'js', path)?.value, text);
    assert.ok(locate(text, 'js', ['b']), text);
  }
});

test('the options of a preset function are not taken for the config', () => {
  const text = 'export default preset({ a: 1 });';
  assert.deepEqual(
    [locate(text, 'js', ['a']), readValue(text, 'js', ['a'])],
    [undefined, { code: 'preset({ a: 1 }).a' }],
  );
});

test('a key that is undefined or computed has its own line', () => {
  const text = 'export default {\n  server: {\n    port: undefined,\n    host: env.HOST,\n  },\n};';
  assert.deepEqual(locate(text, 'js', ['server', 'port']), { line: 3, column: 5 });
  assert.deepEqual(locate(text, 'js', ['server', 'host']), { line: 4, column: 5 });
});

test('a key that a conditional spread shows is read as code', () => {
  assert.deepEqual(readValue('export default { ...(dev && { a: 1 }) }', 'js', ['a']), {
    code: '({ ...(dev && { a: 1 }) }).a',
  });
});

test.run();
