import assert from 'node:assert/strict';
import { parseText } from '@proloader/core';
import { assertFails, plugins } from '@proloader/devkit';
import { test } from 'uvu';

test('parseText reads by the extension, with the plugins that it is given', async () => {
  const all = plugins('json', 'yaml', 'rc');
  assert.deepEqual(parseText('3.10: a', { filePath: 'a.YML', plugins: all }), { '3.10': 'a' });
  assert.deepEqual(parseText('a: 1', { filePath: 'a.config', extension: '', plugins: all }), { a: 1 });
  assert.equal(parseText(' \n', { filePath: 'a.json' }), undefined);
  await assertFails(() => parseText('a: 1', { filePath: 'a.yaml' }), 'INVALID', /plugin-yaml/);
  await assertFails(() => parseText('{\n,}', { filePath: 'a.json' }), 'PARSE', /a\.json:2:1/);
  await assertFails(() => parseText('{}'), 'INVALID', /filePath/);
});

test("a plugin's fix follows its message, whether it is a field or a second line", async () => {
  for (const [fields, expected] of [
    [{ message: 'no good.', fix: 'Mend it.' }, 'Cannot parse a.x: no good.\nMend it.'],
    [{ message: 'no good.\nMend it.' }, 'Cannot parse a.x: no good.\nMend it.'],
    [{ message: 'no good' }, 'Cannot parse a.x: no good.\nCorrect the syntax there.'],
    [{ message: 'too big.', fix: 'Cut it.', code: 'ERR_PROLOAD_LIMIT' }, 'Cannot load a.x: too big.\nCut it.'],
  ]) {
    const parse = () => {
      throw Object.assign(new Error(), fields);
    };
    const plugin = { name: 'x', extensions: ['x'], parse };
    assert.throws(() => parseText('a', { filePath: 'a.x', plugins: [plugin] }), { message: expected });
  }
});

test.run();
