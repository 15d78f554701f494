import assert from 'node:assert/strict';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { load } from '@proloader/core';
import { assertFails, createProject, link, needs, utf16be, utf16le } from '@proloader/devkit';
import { update } from '@proloader/edit';
import json from '@proloader/plugin-json';
import rc from '@proloader/plugin-rc';
import toml from '@proloader/plugin-toml';
import yaml from '@proloader/plugin-yaml';
import { test } from 'uvu';
import { append, set, unset } from './support/edits.js';

function open(files) {
  const project = createProject(files);
  const options = { cwd: project.at(), stopDir: project.at(), plugins: [json, yaml, toml, rc] };
  return {
    ...project,
    list: () => fs.readdirSync(project.at()).sort(),
    edit: (edits, more) => update('donut', [edits].flat(), { ...options, ...more }),
    value: async () => (await load('donut', options)).value,
  };
}

test('the nearest config is edited and never run', async () => {
  const { at, edit, read } = open({ 'donut.config.cjs': 'throw 1;\nmodule.exports = { a: 1 };', 'src/': '' });
  const result = await edit(set('a', 2), { cwd: at('src') });
  assert.deepEqual(result, { filePath: at('donut.config.cjs'), changed: true, created: false });
  assert.equal(read('donut.config.cjs'), 'throw 1;\nmodule.exports = { a: 2 };');
});

test('in package.json, paths start at the key of the tool', async () => {
  const { edit, read } = open({ 'package.json': '{"a":0,"donut":{"a":1},"tools":{"d":{"a":1}}}' });
  await edit(set('a', 2));
  await edit(set('a', 3), { packageKey: ['tools', 'd'] });
  assert.equal(read('package.json'), '{"a":0,"donut":{"a":2},"tools":{"d":{"a":3}}}');
});

test('an rc file keeps its format, also when it is emptied', async () => {
  for (const [before, after] of [
    ['// c\n{ "a": 1 }', '// c\n{\n  "b": 2\n}'],
    ['a: 1\n# c\n', '# c\nb: 2\n'],
  ]) {
    const { edit, read, value } = open({ '.donutrc': before });
    await edit(unset('a'));
    assert.deepEqual(await value(), {});
    await edit(set('b', 2));
    assert.equal(read('.donutrc'), after);
  }
});

test('the encoding and the byte-order mark stay', async () => {
  for (const encode of [utf16le, utf16be, (text) => Buffer.from(`\uFEFF${text}`)]) {
    const { at, edit } = open({ 'donut.config.yaml': encode('a: é\r\n') });
    await edit(set('b', '😀'));
    assert.deepEqual(fs.readFileSync(at('donut.config.yaml')), encode('a: é\r\nb: 😀\r\n'));
  }
});

test('an array of edits is all or nothing', async () => {
  const { at, edit, list, read } = open({ 'donut.config.mjs': 'export default {\n  a: f(),\n};' });
  const error = await assertFails(
    () => edit([set('b', 1), set('a.c', 1)]),
    'EDIT',
    /donut\.config\.mjs:2:6: a is computed/,
  );
  assert.deepEqual([error.filePath, error.line, error.column], [at('donut.config.mjs'), 2, 6]);
  assert.equal(read('donut.config.mjs'), 'export default {\n  a: f(),\n};');
  assert.deepEqual(list(), ['donut.config.mjs']);
});

test('a broken manifest, a legacy encoding and an unknown format are refused', async () => {
  await assertFails(() => open({ 'package.json': '{ "donut": ' }).edit(set('a', 1)), 'EDIT', /package\.json:1/);
  const legacy = open({ 'donut.config.yaml': Buffer.from('a: é\n', 'latin1') });
  await assertFails(() => legacy.edit(set('b', 1)), 'EDIT', /not valid UTF-8/);
  await assertFails(
    () => open({ 'a.ini': '' }).edit(set('a', 1), { filePath: 'a.ini' }),
    'EDIT',
    /no editor for \.ini/,
  );
});

test('an edit that changes nothing does not write', async () => {
  const { at, edit } = open({ 'donut.config.json': '{"a":1}' });
  const stamp = () => [at(), at('donut.config.json')].map((path) => fs.statSync(path, { bigint: true }).ctimeNs);
  const before = stamp();
  assert.equal((await edit([set('a', 1), unset('b')])).changed, false);
  assert.deepEqual(stamp(), before);
});

test('a dry run shows both texts and writes nothing', async () => {
  const { at, edit, list } = open({});
  const result = await edit(set('a', 1), { dryRun: true, create: '.config/donutrc.toml' });
  const filePath = at('.config/donutrc.toml');
  assert.deepEqual(result, { filePath, changed: true, created: true, before: '', after: 'a = 1\n' });
  assert.deepEqual(list(), []);
});

test('no config is an error, unless it need not exist', async () => {
  const { edit } = open({});
  await assertFails(() => edit(set('a', 1)), 'NOT_FOUND', /donut/);
  assert.equal(await edit(set('a', 1), { mustExist: false }), undefined);
});

for (const name of [
  'donut.config.json',
  'donut.config.json5',
  'donut.config.yml',
  '.config/donutrc.toml',
  '.donutrc',
  'package.json',
]) {
  test(`a created ${name} is found and read by the loader`, async () => {
    const { at, edit, value } = open({});
    const result = await edit([set('a.b', '“x”'), append('list', 1)], { create: name, cwd: pathToFileURL(at()) });
    assert.deepEqual(result, { filePath: at(name), changed: true, created: true });
    assert.deepEqual(await value(), { a: { b: '“x”' }, list: [1] });
  });
}

test('a created script is the kind of module that Node will take it for', async () => {
  for (const [name, type, start] of [
    ['donut.config.js', 'module', 'export default'],
    ['donut.config.js', undefined, 'module.exports ='],
    ['donut.config.cjs', 'module', 'module.exports ='],
    ['donut.config.ts', undefined, 'export default'],
  ]) {
    const { edit, read } = open({ 'package.json': { type } });
    await edit(set('a', 1), { create: name });
    assert.equal(read(name), `${start} {\n  a: 1,\n};\n`);
  }
});

test('create adds the key to a manifest that lacks it', async () => {
  const { edit, read } = open({ 'package.json': '{\n\t"name": "x"\n}\n' });
  assert.equal((await edit(set('a', 1), { create: 'package.json' })).created, false);
  assert.equal(read('package.json'), '{\n\t"name": "x",\n\t"donut": {\n\t\t"a": 1\n\t}\n}\n');
});

test('create starts no second config, and no file without a change', async () => {
  const { edit, list, value } = open({});
  await edit(unset('a'), { create: 'donut.config.json' });
  assert.deepEqual(list(), []);
  await edit(set('a', 1), { create: '.donutrc.yaml' });
  await edit(set('b', 2), { create: 'donut.config.json' });
  assert.deepEqual([list(), await value()], [['.donutrc.yaml'], { a: 1, b: 2 }]);
});

test('a created file starts from the template, and an existing one ignores it', async () => {
  const { edit, read } = open({});
  const options = { create: 'donut.config.mjs', template: '// Ours.\nexport default { l: [1] }\n' };
  assert.equal((await edit(set('l', [1]), options)).created, true);
  await edit(append('l', 2), { ...options, template: 'broken (' });
  assert.equal(read('donut.config.mjs'), '// Ours.\nexport default { l: [1, 2] }\n');
});

test('a broken template creates nothing', async () => {
  const { edit, list } = open({});
  await assertFails(() => edit([], { create: '.donutrc.json', template: '{' }), 'EDIT', /invalid JSON/);
  await assertFails(() => edit([], { create: '.donutrc.json', template: {} }), 'INVALID', /"template" must be/);
  assert.deepEqual(list(), []);
});

test('with filePath, create starts that file and no other', async () => {
  const { edit, read } = open({ 'donut.config.json': '{}' });
  const onWarning = ({ message }) => assert.fail(message);
  await edit(set('a', 1), { filePath: 'other.yaml', create: 'donut.config.json', onWarning });
  assert.deepEqual([read('donut.config.json'), read('other.yaml')], ['{}', 'a: 1\n']);
});

test('create makes the working directory if it is missing', async () => {
  const { at, edit, read } = open({});
  await edit(set('a', 1), { cwd: at('new/app'), create: '.donutrc.yaml' });
  assert.equal(read('new/app/.donutrc.yaml'), 'a: 1\n');
});

test('create refuses a name that the search would not find', async () => {
  const { edit, list } = open({});
  for (const options of [
    { create: 'settings.json' },
    { create: 'sub/donut.config.json' },
    { create: 'donut.config.yaml', plugins: [json] },
    { create: 'donut.config.json', accept: () => false, acceptOnly: true },
  ]) {
    await assertFails(() => edit(set('a', 1), options), 'EDIT', /Cannot create .*would not find it/);
  }
  assert.deepEqual(list(), []);
  await edit(set('a', 1), { create: 'settings.json', accept: (name) => name === 'settings.json' });
  assert.deepEqual(list(), ['settings.json']);
});

test('package.json is a manifest in any letter case', async () => {
  const { edit, read } = open({ 'Package.JSON': '{"name":"x","donut":{"a":1}}' });
  await edit(set('name', 'y'), { filePath: 'Package.JSON' });
  assert.equal(read('Package.JSON'), '{"name":"x","donut":{"a":1,"name":"y"}}');
});

test('a key in package.json that names a preset becomes an object once it has a setting', async () => {
  const { edit, read } = open({ 'package.json': '{"name":"x","donut":"base"}' });
  assert.equal((await edit(unset('a'))).changed, false);
  await edit(set('a', 1));
  assert.equal(read('package.json'), '{"name":"x","donut":{"extends":"base","a":1}}');
});

test('stopAt keeps an update inside the repository', async () => {
  const { at, edit, read } = open({ 'donut.config.json': '{}', 'repo/.git/': '' });
  const { filePath } = await edit(set('a', 1), { cwd: at('repo'), stopAt: ['.git'], create: 'donut.config.json' });
  assert.deepEqual([filePath, read('donut.config.json')], [at('repo/donut.config.json'), '{}']);
});

test('onWarning hears each warning once', async () => {
  const { edit } = open({ 'donut.config.json': '{}', 'donut.config.yaml': 'a: 1' });
  const codes = [];
  await edit(set('a', 1), { onWarning: ({ code }) => codes.push(code) });
  assert.deepEqual(codes, ['SHADOWED']);
});

test('a link stays a link, also one whose target has yet to be made', async () => {
  const { at, edit, read } = open({ 'dots/': '', 'donut.config.json': link('dots/d.json') });
  await edit(set('a', 1), { create: 'donut.config.json' });
  await edit(set('a', 2));
  assert.ok(fs.lstatSync(at('donut.config.json')).isSymbolicLink());
  assert.equal(read('dots/d.json'), '{\n  "a": 2\n}\n');
});

test('the mode and the owner stay', async () => {
  needs('permissions');
  const { at, edit } = open({ 'donut.config.json': '{}' });
  const file = at('donut.config.json');
  // Only root can give a file away.
  const owner = process.getuid() === 0 ? [1234, 5678] : [process.getuid(), process.getgid()];
  fs.chownSync(file, ...owner);
  fs.chmodSync(file, 0o764);
  await edit(set('a', 1));
  const { uid, gid, mode } = fs.statSync(file);
  assert.deepEqual([uid, gid, mode & 0o7777], [...owner, 0o764]);
});

test('a read-only file is refused', async () => {
  const { at, edit, read } = open({ 'donut.config.json': '{}' });
  fs.chmodSync(at('donut.config.json'), 0o444);
  await assertFails(() => edit(set('a', 1)), 'EDIT', /donut\.config\.json: the file is read-only/, /Make it writable/);
  assert.equal(read('donut.config.json'), '{}');
});

test('updates in one process land in the order of their calls, past one that fails', async () => {
  const { edit, value } = open({ 'donut.config.yaml': 'list: []\n' });
  const edits = [append('list', 1), set('list.x', 1), append('list', 2), append('list', 3)];
  const results = await Promise.allSettled(edits.map((one) => edit(one)));
  assert.equal(results[1].reason.code, 'ERR_PROLOAD_EDIT');
  assert.deepEqual(await value(), { list: [1, 2, 3] });
});

test.run();
