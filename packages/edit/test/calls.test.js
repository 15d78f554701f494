import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import vm from 'node:vm';
import { assertFails, packageEntry } from '@proloader/devkit';
import { editText, update } from '@proloader/edit';
import { test } from 'uvu';
import { examples, set, unset } from './support/edits.js';

const { refuses } = examples(test, 'js');
const loop = {};
loop.self = loop;

refuses('undefined', '', set('a', { b: undefined }), /the value for a\.b is undefined/, /unset it/);
refuses(
  'a function',
  '',
  set('a', () => {}),
  /a function, which is not data/,
);
refuses('a class instance', '', set('a', new Map()), /an instance of Map/);
refuses('a hole in an array', '', set('a', new Array(1)), /a\[0\] is undefined/);
refuses('a value that holds itself', '', set('a', loop), /holds itself/);
refuses('a scalar as the config', '', set([], 1), /a config cannot be a number/);
refuses('to unset the config', '', unset([]), /the path is empty/);

test('a wrong call says what is expected', async () => {
  for (const [call, pattern] of [
    [() => editText(Buffer.from('{}'), 'json', []), /must be a string/],
    [() => editText('{}', 'xml', []), /no format "xml"\.\nUse one of json, json5, yaml, toml, js, ts/],
    [() => editText('{}', 'json', set('a', 1)), /must be an array/],
    [() => editText('{}', 'json', [{ op: 'delete', path: [] }]), /edits\[0\] needs an "op"/],
    [() => editText('{}', 'json', [{ op: 'unset', path: 'a.b' }]), /edits\[0\] needs a "path"/],
    [() => update('donut', [], { create: true }), /"create" must be a file name/],
    [() => update('donut', [], { dryRun: 'yes' }), /"dryRun" must be true or false/],
    [() => update('donut', [], { dryrun: true }), /Did you mean "dryRun"/],
  ]) {
    await assertFails(call, 'INVALID', pattern);
  }
});

test('data from another realm is plain data', () => {
  assert.equal(editText('{"a":1}', 'json', [set('a', vm.runInNewContext('({ b: [1] })'))]), '{"a":{"b":[1]}}');
});

test('a parser is loaded on first use, and prints nothing', () => {
  const code = `const { editText } = require(${JSON.stringify(packageEntry('edit'))});
    const parsers = () => ['@babel/parser', 'js-yaml', 'json5', 'smol-toml'].filter((name) =>
      Object.keys(require.cache).some((file) => file.replaceAll('\\\\', '/').includes('node_modules/' + name + '/')));
    const seen = [parsers()];
    editText('a: 1', 'yaml', [{ op: 'set', path: ['a'], value: 2 }]);
    seen.push(parsers());
    editText('{ a: "\\u2028" }', 'json5', [{ op: 'set', path: ['b'], value: 2 }]);
    console.log(JSON.stringify([...seen, parsers()]));`;
  const { stdout, stderr } = spawnSync(process.execPath, ['-e', code], { encoding: 'utf8' });
  assert.equal(stderr, '');
  assert.deepEqual(JSON.parse(stdout), [[], ['js-yaml'], ['js-yaml', 'json5']]);
});

test.run();
