// The editor reads a file as the loader does, and writes only what the loader can read.
import assert from 'node:assert/strict';
import { loadSync } from '@proloader/core';
import { assertFails, createProject, plugins } from '@proloader/devkit';
import { editText, formatOf, locate, readValue, update } from '@proloader/edit';
import { test } from 'uvu';
import { append, examples, set, unset } from './support/edits.js';

function open(files, more) {
  const project = createProject(files);
  const options = { cwd: project.at(), stopDir: project.at(), plugins: plugins('json', 'yaml', 'toml', 'rc'), ...more };
  return {
    ...project,
    edit: (edits, last) => update('donut', [edits].flat(), { ...options, ...last }),
    value: () => loadSync('donut', options).value,
  };
}

const { gives } = examples(test, 'yaml');

gives(
  'a key is found as it is spelt',
  '3.10: a\n007: b\n0x10: c\n~: d\n',
  [set(['3.10'], 1), unset(['007']), set(['0x10'], 2), unset(['~'])],
  '3.10: 1\n0x10: 2\n',
);
gives(
  'another spelling of its value is another key',
  '3.10: a\n007: b\n1.0: c\n0x10: d\n~: e\nTrue: f\n',
  [set(['3.1'], 1), set([7], 2), unset([1]), set([16], 3), set(['null'], 4), unset(['true'])],
  '3.10: a\n007: b\n1.0: c\n0x10: d\n~: e\nTrue: f\n"3.1": 1\n"7": 2\n"16": 3\n"null": 4\n',
);
gives(
  'a key with a tag, or from an alias, has the name that it loads with',
  'a: &v 3.10\nb:\n  *v : 1\n  !!int 0x20: 1\n',
  [set(['b', '3.1'], 2), set(['b', '3.1'], 3), set(['b', '32'], 4)],
  'a: &v 3.10\nb:\n  *v : 3\n  !!int 0x20: 4\n',
);
gives(
  'only what the loader would refuse is quoted',
  'a: x\n',
  [set(['MODE=dev'], 'MODE=dev'), set('b', 'x\u2009'), set('c', '1 // x')],
  'a: x\n"MODE=dev": MODE=dev\nb: "x\u2009"\nc: "1 // x"\n',
);

test('readValue and locate name keys as an edit does', () => {
  const text = '3.10: a\n0x10: b\nc: !!map\n';
  assert.deepEqual(readValue(text, 'yaml', []), { value: { '3.10': 'a', '0x10': 'b', c: {} } });
  for (const key of ['3.1', 16])
    assert.deepEqual([readValue(text, 'yaml', [key]), locate(text, 'yaml', [key])], [undefined, undefined]);
  assert.deepEqual([readValue(text, 'yaml', ['0x10']), locate(text, 'yaml', ['0x10']).line], [{ value: 'b' }, 2]);
});

const REFUSED = {
  'a backslash that JSON lacks': ['donut.config.json', '{\n"a": "C:\\dir"}', /Write each backslash/],
  'a missing comma': ['donut.config.json5', '{a: 1\nb: 2}', /a comma is missing/],
  'deep nesting': ['donut.config.json', `{"a":${'['.repeat(100)}${']'.repeat(100)}}`, /nested over 100 deep/],
  'curly quotes': ['donut.config.yaml', 'a: 1\nb: “x”\n', /curly quotes/],
  'a colour as a comment': ['donut.config.yaml', 'a: [\n]\nb: #fff\n', /"#" starts a comment/],
  'an alias in its own anchor': ['donut.config.yaml', 'a: &a [*a]\n', /nested over 100 deep/],
  'a day that does not exist': ['donut.config.toml', 'a = 1\nb = 2027-04-31\n', /does not exist/],
  'a conflict in a string': ['donut.config.toml', 'a = """\n<<<<<<< a\n=======\n>>>>>>> b\n"""\n', /merge conflict/],
  'key=value in an rc file': ['.donutrc', 'a: 1\nb=c: 2\n', /INI or key=value/],
  'an INI section': ['.donutrc', '[core]\na = 1\n', /INI or key=value/],
  'a // comment in an rc file': ['.donutrc', 'a: 1 // why\n', /no \/\/ or \/\* comments/],
  'JavaScript in an rc file': ['.donutrc', 'module.exports = { a: 1 }\n', /Rename it to \.donutrc\.js/],
};

for (const [name, [fileName, text, reason]] of Object.entries(REFUSED)) {
  test(`${name} is neither edited nor read, for the loader's reason and at its place`, async () => {
    const { edit, read, value } = open({ [fileName]: text });
    let loadError;
    assert.throws(value, (error) => {
      loadError = error;
      return reason.test(error.message);
    });
    const editError = await assertFails(() => edit(set('z', 1)), 'EDIT', reason);
    assert.deepEqual([editError.line, editError.column, read(fileName)], [loadError.line, loadError.column, text]);
    const format = formatOf(fileName, text);
    if (format) await assertFails(() => readValue(text, format, ['a']), 'EDIT');
  });
}

test('an rc file stays readable whatever comes to stand first in it', async () => {
  for (const [before, edit, expected] of [
    ['a: 1\n//b.example/: 2\n', unset('a'), { '//b.example/': 2 }],
    ['a: 1\n...\n', unset('a'), {}],
    ['a: 1 # why\n', set([], {}), {}],
    ['a: 1\n', [set(['exports.a = 1'], 1), unset('a')], { 'exports.a = 1': 1 }],
    ["# ours\n{ a: 'x' }\n", set(["it's"], '// b'), { a: 'x', "it's": '// b' }],
  ]) {
    const config = open({ '.donutrc': before });
    await config.edit(edit);
    assert.deepEqual(config.value(), expected, config.read('.donutrc'));
  }
});

test('an edit whose value the loader would drop or refuse is not made', async () => {
  const { edit, value } = open({ 'package.json': '{ "donut": { "list": [] } }' });
  const withProto = JSON.parse('{ "__proto__": 1 }');
  await assertFails(() => edit(set('a.__proto__', 1)), 'EDIT', /drops a key named "__proto__"/);
  await assertFails(() => edit(set('a', { b: withProto })), 'EDIT', /drops a key named "__proto__"/);
  await assertFails(() => edit(set([], 1)), 'EDIT', /a config cannot be a number/);
  await edit(append('list', withProto));
  assert.deepEqual(value(), { list: [withProto] });
});

test("an edit may not pass the loader's limits", async () => {
  await assertFails(() => editText('{}', 'json', [set(Array(100).fill('a'), {})]), 'EDIT');
  const data = open({ 'donut.config.json': `{}${' '.repeat(4 * 2 ** 20 - 4)}` });
  await assertFails(() => data.edit(set('a', 1)), 'EDIT', /limit of 4 MiB/);
  const code = open({ 'donut.config.mjs': `export default {};${' '.repeat(32 * 2 ** 20 - 20)}` });
  await assertFails(() => code.edit(set('a', 1)), 'EDIT', /limit of 32 MiB/);
});

test("an edit may not be what the tool's own plugin refuses", async () => {
  const parse = (text) => {
    if (text.includes('b')) throw Object.assign(new Error('it has a b.'), { fix: 'Remove it.' });
    return { a: 1 };
  };
  const { edit, read } = open(
    { 'donut.config.yaml': 'a: 1\n' },
    { plugins: [{ name: 'x', extensions: ['yaml'], parse }] },
  );
  await assertFails(() => edit(set('b', 1)), 'EDIT', /would not load: it has a b\.\nRemove it/);
  await edit(set('c', 1));
  assert.equal(read('donut.config.yaml'), 'a: 1\nc: 1\n');
});

test('a file that is named needs no plugin', async () => {
  const { edit, read } = open({ 'a.json': '{} // ours\n' }, { plugins: [] });
  await edit(set('a', 1), { filePath: 'a.json' });
  await edit(set('a', 1), { filePath: 'a.toml', create: 'a.toml' });
  assert.deepEqual([read('a.json'), read('a.toml')], ['{\n  "a": 1\n} // ours\n', 'a = 1\n']);
});

test('searchPlaces decide which file is edited or started, and extra files are left alone', async () => {
  const options = { searchPlaces: ['package.yaml', '.vscode/donut.json'], extraFiles: { above: ['local.json'] } };
  const { edit, read, write } = open({ 'donut.config.json': '{}', 'local.json': '{}' }, options);
  for (const create of ['donut.config.yaml', 'local.json']) {
    await assertFails(() => edit(set('a', 1), { create }), 'EDIT', /one of package\.yaml, \.vscode\/donut\.json/);
  }
  assert.equal((await edit(set('a', 1), { create: '.vscode/donut.json' })).created, true);
  write({ 'package.yaml': 'name: x\ndonut: base\n' });
  await edit(append('list', 1));
  assert.equal(read('package.yaml'), 'name: x\ndonut:\n  extends: base\n  list:\n    - 1\n');
  assert.deepEqual([read('donut.config.json'), read('local.json')], ['{}', '{}']);
});

test.run();
