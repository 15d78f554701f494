import assert from 'node:assert/strict';
import { assertFails, createProject, utf16le } from '@proloader/devkit';
import { test } from 'uvu';
import { z } from 'zod';
import { env, loadWith, observeLoad } from './support.js';

const defaults = { server: { port: 1 } };
const names = { PORT: 'server.port', DONUT_DB: 'urls["main.db"]', DONUT_HOME: false };

test('names gives any variable a key, or passes it over', () => {
  const settings = { defaults, files: { '.env': 'PORT=80\nDONUT_HOME="open' }, options: { names, files: ['.env'] } };
  const { config, notes } = observeLoad({ DONUT_DB: 'a', DONUT_HOME: 'b' }, settings);
  assert.deepEqual([config.value, notes], [{ server: { port: 80 }, urls: { 'main.db': 'a' } }, []]);
});

test('the prefixed name wins, also from a file and over a value that does not fit', () => {
  const settings = { defaults, files: { '.env': 'DONUT_SERVER_PORT=2' }, options: { names, files: ['.env'] } };
  assert.equal(loadWith({ PORT: 'x' }, settings).value.server.port, 2);
  assert.equal(loadWith({ PORT: '3', DONUT_SERVER_PORT: '' }, settings).value.server.port, 3);
});

test('a wrong entry in names is refused', () => {
  for (const key of [true, '', 'a..b', 'tags[0]', 'a.*', '__proto__.a'])
    assert.throws(() => env({ names: { PORT: key } }), { code: 'ERR_PROLOAD_INVALID', message: /"names".*PORT/ });
});

const { at } = createProject({ token: 'hunter2\n\n', port: utf16le('80\r\n'), binary: Buffer.from([0xe9, 0]) });
const options = { fromFiles: true, files: ['.env'], names: { DB_PASSWORD: 'password' } };

test('fromFiles reads a file, less one line ending, with the type of the key', () => {
  const variables = { DONUT_TOKEN_FILE: at('token'), DONUT_SERVER_PORT_FILE: at('port'), DB_PASSWORD_FILE: at('port') };
  const { value, dependencies } = loadWith(variables, { defaults, options });
  assert.deepEqual(value, { server: { port: 80 }, token: 'hunter2\n', password: '80' });
  assert.ok(dependencies.includes(at('token')));
});

test('no file is read without the option, for a known key, from a .env file or for no setting', () => {
  assert.deepEqual(loadWith({ DONUT_TOKEN_FILE: 'a' }).value, { tokenFile: 'a' });
  assert.deepEqual(loadWith({ DONUT_LOG_FILE: 'a' }, { defaults: { logFile: '' }, options }).value, { logFile: 'a' });
  assert.deepEqual(loadWith({}, { files: { '.env': 'DONUT_TOKEN_FILE=a' }, options }).value, { tokenFile: 'a' });
  assert.deepEqual(loadWith({ DONUT_PID_FILE: 'a' }, { schema: z.strictObject({}), defaults: {}, options }).value, {});
});

test('a misspelt name suggests the form that reads a file', () => {
  const load = () => loadWith({ DONUT_TOKN_FILE: 'a' }, { schema: z.strictObject({ token: z.string() }), options });
  return assertFails(load, 'SCHEMA', /Did you mean DONUT_TOKEN_FILE\?/);
});

test('both forms at once are an error, unless one is empty', async () => {
  const load = (token) => loadWith({ DONUT_TOKEN: token, DONUT_TOKEN_FILE: at('port') }, { options });
  await assertFails(() => load('a'), 'INVALID', /DONUT_TOKEN_FILE: DONUT_TOKEN sets token too/);
  assert.deepEqual(load('').value, { token: '80' });
});

test('a file that cannot be used names the variable, and never what may be a secret', async () => {
  const load = (path) => () => loadWith({ DONUT_TOKEN_FILE: path }, { options });
  await assertFails(load(at('absent')), 'INVALID', /DONUT_TOKEN_FILE: .*absent does not exist/);
  await assertFails(load(at('binary')), 'INVALID', /is binary/);
  const error = await assertFails(load('hunter2/3'), 'INVALID', /the file that it names does not exist/);
  assert.doesNotMatch(error.stack, /hunter2/);
});

test.run();
