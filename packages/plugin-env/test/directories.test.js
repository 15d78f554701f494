// Where .env files are read, and which source wins.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { loadSync } from '@proloader/core';
import { assertFails, createProject, needs, plugins } from '@proloader/devkit';
import { test } from 'uvu';
import { env, loadWith } from './support.js';

// Each file adds its name to those before it.
const trail = (name) => `DONUT_TRAIL=\${DONUT_TRAIL-}${name}`;
const envFiles = (directories) => Object.fromEntries(directories.map((path) => [`${path}/.env`, trail(`<${path}>`)]));
const withFiles = (more) => [...plugins('json', 'rc'), env({ files: ['.env'], expand: true, ...more })];
const trailOf = (files, from, more) => loadWith({}, { files, from, plugins: withFiles(), ...more }).value.trail;

test('they are read beside the config, in the root and in cwd, and under filePath the root comes first', () => {
  const files = { 'p/package.json': {}, 'p/.config/donutrc.json': {}, ...envFiles(['.', 'p', 'p/.config', 'p/src']) };
  assert.equal(trailOf(files, 'p/src'), '<p/.config><p><p/src>');
  assert.equal(trailOf(files, 'p/src', { filePath: '../.config/donutrc.json' }), '<p><p/.config><p/src>');
  assert.equal(trailOf(files, 'p/src', { searchPlaces: ['none.json'] }), '<p><p/src>');
});

test('under cascade, each config that counts has its own', () => {
  const files = {
    '.donutrc': {},
    'a/.donutrc': { root: true },
    'a/b/c/.donutrc': {},
    ...envFiles(['.', 'a', 'a/b', 'a/b/c']),
  };
  assert.equal(trailOf(files, 'a/b/c', { cascade: true }), '<a><a/b/c>');
});

test('under cascade, populate serves each config before it runs', () => {
  const files = {
    'donut.config.cjs': 'exports.far = process.env.FAR + process.env.BOTH',
    '.env': 'FAR=a\nBOTH=a',
    'p/donut.config.cjs': 'exports.near = process.env.BOTH',
    'p/.env': 'BOTH=b',
  };
  const { value } = loadWith({}, { files, from: 'p', cascade: true, plugins: withFiles({ populate: true }) });
  assert.deepEqual(value, { far: 'ab', near: 'b' });
});

test('a .env that is a link to /dev/null is empty, under dataOnly too', () => {
  needs('posix');
  const { at } = createProject({ '.git/': {}, 'donut.config.json': { a: 1 } });
  fs.symlinkSync('/dev/null', at('.env'));
  for (const dataOnly of [false, true])
    assert.deepEqual(loadSync('donut', { cwd: at(), dataOnly, plugins: withFiles({ expand: false }) }).value, { a: 1 });
});

test('a real _FILE variable hides the plain name in a file, whatever that holds', () => {
  const files = { port: '80\n', '.env': 'DONUT_PORT=none' };
  const settings = { files, options: { files: ['.env'], fromFiles: true }, defaults: { port: 1 } };
  assert.deepEqual(loadWith({ DONUT_PORT_FILE: 'port' }, settings).value, { port: 80 });
});

test('a variable never becomes a number or JSON that has lost something', async () => {
  const defaults = { id: 1, ids: [1], rules: {} };
  const load = (variables) => () => loadWith(variables, { defaults });
  await assertFails(load({ DONUT_ID: '1174109840998531072' }), 'INVALID', /up to 2\^53/);
  await assertFails(load({ DONUT_IDS: '[1174109840998531073]' }), 'INVALID', /up to 2\^53/);
  await assertFails(load({ DONUT_RULES: '{"a":1,"a":2}' }), 'INVALID', /must be an object/);
});

test.run();
