import assert from 'node:assert/strict';
import { posix, win32 } from 'node:path';
import { isInstalled, isPathSpecifier, parentOf, withoutNamespacePrefix } from '@proloader/common/paths';
import { userConfigDirectory } from '@proloader/common/project';
import { test } from 'uvu';
import { spellLike } from '../src/read/disk.ts';

test('the walk up ends at a drive or a network share', () => {
  assert.equal(parentOf('C:\\app\\src', win32), 'C:\\app');
  assert.equal(parentOf('C:\\app', win32), 'C:\\');
  assert.equal(parentOf('C:\\', win32), undefined);
  assert.equal(parentOf('\\\\server\\share\\', win32), undefined);
});

test('a preset with a drive letter or backslashes is a path, not a package', () => {
  for (const entry of [
    'C:\\base.json',
    'C:/base.json',
    '.\\base',
    '..\\base',
    '\\\\server\\share\\base',
    'file:///C:/base.json',
  ]) {
    assert.equal(isPathSpecifier(entry, win32), true, entry);
  }
  for (const entry of ['base', '@acme/base', '.base', 'tool:all'])
    assert.equal(isPathSpecifier(entry, win32), false, entry);
});

test('node_modules is recognised between backslashes', () => {
  assert.equal(isInstalled('C:\\app\\node_modules\\p\\index.js'), true);
  assert.equal(isInstalled('C:\\app\\my_node_modules\\index.js'), false);
});

test("the user's config is in APPDATA on Windows alone, and XDG_CONFIG_HOME must be absolute", () => {
  assert.equal(
    userConfigDirectory({ APPDATA: 'C:\\Users\\u\\Roaming' }, 'C:\\Users\\u', win32),
    'C:\\Users\\u\\Roaming',
  );
  assert.equal(userConfigDirectory({ APPDATA: 'C:\\a', XDG_CONFIG_HOME: 'D:\\x' }, 'C:\\Users\\u', win32), 'D:\\x');
  assert.equal(
    userConfigDirectory({ APPDATA: '/a', XDG_CONFIG_HOME: 'relative' }, '/home/u', posix),
    '/home/u/.config',
  );
});

test('a long path loses its prefix on Windows alone', () => {
  assert.equal(withoutNamespacePrefix('\\\\?\\C:\\app', win32), 'C:\\app');
  assert.equal(withoutNamespacePrefix('\\\\?\\UNC\\server\\share', win32), '\\\\server\\share');
  assert.equal(withoutNamespacePrefix('\\\\?\\Volume{1}\\app', win32), '\\\\?\\Volume{1}\\app');
  assert.equal(withoutNamespacePrefix('\\\\?\\C:\\app', posix), '\\\\?\\C:\\app');
});

test("a real path takes the tool's spelling of the directories that they share", () => {
  const tool = 'c:\\PROJ\\node_modules\\tool\\index.js';
  assert.equal(spellLike('C:\\Proj\\Config\\a.js', tool), 'c:\\PROJ\\Config\\a.js');
  assert.equal(spellLike('C:\\Proj', tool), 'c:\\PROJ');
  assert.equal(spellLike('C:\\Project', tool), 'c:\\Project');
  assert.equal(spellLike('D:\\Proj\\a.js', tool), 'D:\\Proj\\a.js');
});

test.run();
