// biome-ignore-all lint/suspicious/noTemplateCurlyInString: references are what is tested
import assert from 'node:assert/strict';
import { test } from 'uvu';
import { z } from 'zod';
import { toolIn, withVariables } from './tools.js';

const schema = z
  .strictObject({ indent: z.number(), semi: z.boolean(), server: z.strictObject({ port: z.number() }) })
  .partial();
const renamed = { listen: 'server.port', serverPort: 'server.port', 'format.width': 'indent' };

test('a variable that spells an old key sets the new one, with its type and a warning', async () => {
  const warnings = [];
  const { donut } = toolIn({}, { schema, renamed, onWarning: (warning) => warnings.push(warning) });
  const { value } = await withVariables({ DONUT_LISTEN: '80', DONUT_FORMAT_WIDTH: '4' }, () => donut.load());
  assert.deepEqual(value, { indent: 4, server: { port: 80 } });
  assert.deepEqual(warnings.map(({ code, variable }) => `${code} ${variable}`).sort(), [
    'DEPRECATED DONUT_FORMAT_WIDTH',
    'DEPRECATED DONUT_LISTEN',
  ]);
});

test('a name that spells an old and a new key means the new one', async () => {
  const { donut } = toolIn({}, { schema, renamed, onWarning: ({ message }) => assert.fail(message) });
  const { value } = await withVariables({ DONUT_SERVER_PORT: '80' }, () => donut.load());
  assert.deepEqual(value, { server: { port: 80 } });
});

test('the old and the new name are an error only in one source', async () => {
  const options = { schema, renamed, variables: { files: ['.env'] }, onWarning() {} };
  const { donut, failure } = toolIn({ '.env': 'DONUT_SERVER_PORT=1' }, options);
  assert.equal((await withVariables({ DONUT_LISTEN: '2' }, () => donut.load())).value.server.port, 2);
  const error = await withVariables({ DONUT_LISTEN: '2', DONUT_SERVER_PORT: '3' }, failure);
  assert.match(error.message, /DONUT_SERVER_PORT: DONUT_LISTEN sets server\.port too/);
});

const files = {
  'donut.config.yaml':
    'overrides:\n  - files: "*.scss"\n    indent: ${WIDTH}\n  - files: "*.vue"\n    indent: ${UNSET}\n',
  'donut.config.local.toml': 'listen = "${LISTEN_ON}"',
  'package.json': '{ "donut": { "semi": "${SEMI:-true}" } }',
};
const extraFiles = { below: ['package.json'], above: ['donut.config.local'] };
const expanding = { schema, renamed, extraFiles, blocks: true, variables: { expand: true }, onWarning() {} };

test('references are expanded in matching blocks, extra files and old keys', async () => {
  const { donut } = toolIn(files, expanding);
  const { value } = await withVariables({ WIDTH: '4', LISTEN_ON: '80' }, () => donut.loadSync({ forFile: 'a.scss' }));
  assert.deepEqual(value, { indent: 4, semi: true, server: { port: 80 } });
});

test('an unset name in a block has its line', async () => {
  const { failure, at } = toolIn(files, expanding);
  const error = await withVariables({ LISTEN_ON: '80' }, () => failure({ forFile: 'a.vue' }));
  assert.match(error.message, /the variable UNSET is not set/);
  assert.deepEqual([error.filePath, error.line], [at('donut.config.yaml'), 5]);
});

test.run();
