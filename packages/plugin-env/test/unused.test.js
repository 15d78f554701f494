import assert from 'node:assert/strict';
import { assertFails } from '@proloader/devkit';
import { type } from 'arktype';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { env, loadWith, observeLoad } from './support.js';

const STRICT = {
  zod: z.strictObject({ outDir: z.string().optional(), server: z.strictObject({ port: z.number() }).optional() }),
  valibot: v.strictObject({ outDir: v.optional(v.string()), server: v.optional(v.strictObject({ port: v.number() })) }),
  arktype: type({ '+': 'reject', 'outDir?': 'string', 'server?': { '+': 'reject', port: 'number' } }),
};

for (const [name, schema] of Object.entries(STRICT)) {
  test(`${name}: a variable that is near no key sets nothing, and is noted`, () => {
    const unused = { DONUT_HOME: '/opt', DONUT_OUT_DIR__MODE: '1', DONUT_SERVER_NAME: 'a', DONUT_VERSION: '1.2.3' };
    const { config, notes, warnings } = observeLoad({ ...unused, DONUT_SERVER_PORT: '1' }, { schema });
    assert.deepEqual(config.value, { server: { port: 1 } });
    assert.deepEqual(
      notes.map(({ variable }) => variable),
      Object.keys(unused),
    );
    assert.equal(notes[0].message, 'DONUT_HOME sets nothing, because it matches no setting.');
    assert.deepEqual(warnings, []);
  });

  test(`${name}: a near miss is an error that suggests a variable`, async () => {
    for (const [given, meant] of [
      ['DONUT_OUTDR', 'DONUT_OUT_DIR'],
      ['DONUT_OUTT_DIRS', 'DONUT_OUT_DIR'],
      ['DONUT_PUT_DIR', 'DONUT_OUT_DIR'],
      ['DONUT_SERVR_PORT', 'DONUT_SERVER_PORT'],
      ['DONUT_SERVER_PROT', 'DONUT_SERVER_PORT'],
      ['DONUT_SERVERPORT', 'DONUT_SERVER_PORT'],
    ]) {
      const load = () => loadWith({ [given]: '1' }, { schema, defaults: { server: { port: 1 } } });
      const { issues } = await assertFails(load, 'SCHEMA', new RegExp(`Did you mean ${meant}\\?`));
      assert.deepEqual(
        issues.map(({ variable, suggestion }) => [variable, suggestion]),
        [[given, meant]],
      );
    }
  });
}

test('a misspelt record is a near miss, whatever key follows it', () => {
  const schema = z.strictObject({ headers: z.record(z.string(), z.string()).optional() });
  const load = () => loadWith({ DONUT_HEADRS_USER_AGENT: 'a' }, { schema });
  return assertFails(load, 'SCHEMA', /Did you mean DONUT_HEADERS_USER_AGENT\?/);
});

test('a near miss that the schema would drop, and a key of another depth, give a warning', () => {
  const schema = z.object({ outDir: z.string().optional(), server: z.object({ port: z.number() }).optional() });
  const { config, warnings } = observeLoad({ DONUT_OUTDR: 'a', DONUT_PORT: '1' }, { schema, defaults: {} });
  assert.deepEqual(config.value, {});
  assert.deepEqual(
    warnings.map(({ code, message }) => [code, message.split('. ')[1]]),
    [
      ['NEAR_MISS', 'Did you mean DONUT_OUT_DIR?'],
      ['NEAR_MISS', 'Did you mean DONUT_SERVER_PORT?'],
    ],
  );
});

test('a schema that keeps unknown keys has a place for any variable', () => {
  for (const schema of [
    z.looseObject({ a: z.string().optional() }),
    z.record(z.string(), z.string()),
    type({ 'a?': 'string' }),
  ])
    assert.deepEqual(loadWith({ DONUT_VERSION: '1' }, { schema }).value, { version: '1' });
});

test('where the shape does not tell, the validator says which keys have a place', () => {
  const schema = z.preprocess(
    ({ legacy, ...rest }) => ({ name: legacy, ...rest }),
    z.strictObject({ name: z.string() }),
  );
  assert.deepEqual(loadWith({ DONUT_LEGACY: 'a', DONUT_VERSION: '1' }, { schema }).value, { name: 'a' });
});

test('over an array config, only a variable that is near a key or has an index is an error', async () => {
  const files = { 'donut.config.cjs': 'module.exports = [{ indent: 1 }]' };
  const { config, notes } = observeLoad({ DONUT_VERSION: '1.2.3' }, { files });
  assert.deepEqual(config.value, [{ indent: 1 }]);
  assert.match(notes[0].message, /^DONUT_VERSION sets nothing, because the config is an array/);
  for (const name of ['DONUT_INDENT', 'DONUT_IDENT', 'DONUT_0_NAME', 'DONUT_0__NAME'])
    await assertFails(() => loadWith({ [name]: '2' }, { files }), 'INVALID', /the config is an array/);
});

test('with an empty prefix, only exact names count, and the other lines of a file may be wrong', async () => {
  const variables = { PORT: '80', PROT: '1', DB_URL: 'a', DB_NAME: 'b', _PORT: '2', TAGS_0: 'c' };
  const defaults = { port: 1, db: { url: '' }, tags: [] };
  const options = { prefix: '', files: ['.env'] };
  const { config, notes } = observeLoad(variables, { defaults, options, files: { '.env': 'set -a\nOTHER="open' } });
  assert.deepEqual([config.value, notes], [{ port: 80, db: { url: 'a' }, tags: [] }, []]);
  await assertFails(() => loadWith({}, { defaults, options, files: { '.env': 'DB_URL a' } }), 'PARSE', /\.env:1:1/);
});

const linksOf = (service) => ({
  [`${service}_SERVICE_HOST`]: '10.0.0.7',
  [`${service}_SERVICE_PORT`]: '80',
  [`${service}_SERVICE_PORT_HTTP_ALT`]: '80',
  [`${service}_PORT`]: 'tcp://10.0.0.7:80',
  [`${service}_PORT_53_UDP`]: 'udp://10.0.0.7:53',
  [`${service}_PORT_53_UDP_ADDR`]: '10.0.0.7',
  [`${service}_PORT_53_UDP_PORT`]: '53',
  [`${service}_PORT_53_UDP_PROTO`]: 'udp',
});

test("Kubernetes' service links set nothing, and hide nothing", () => {
  const links = { ...linksOf('DONUT'), ...linksOf('DONUT_DB') };
  const settings = { defaults: { port: 1, db: { port: 2 } }, options: { files: ['.env'] } };
  const { config, notes } = observeLoad(links, { ...settings, files: { '.env': 'DONUT_DB_PORT=3' } });
  assert.deepEqual(config.value, { port: 1, db: { port: 3 } });
  assert.equal(notes.filter(({ message }) => message.includes('Kubernetes')).length, 16);
  assert.deepEqual(loadWith({ ...links, DONUT_PORT: '8080' }, settings).value, { port: 8080, db: { port: 2 } });
});

test('what only looks like a service link is used, and so is one that a tool asks for', () => {
  assert.deepEqual(loadWith({ DONUT_SERVICE_HOST: 'a', DONUT_PORT: '1' }).value, { serviceHost: 'a', port: '1' });
  assert.deepEqual(loadWith({ DONUT_PORT: 'tcp://a:1' }).value, { port: 'tcp://a:1' });
  const options = { names: { DB_SERVICE_HOST: 'host', DB_PORT: 'port' } };
  assert.deepEqual(loadWith(linksOf('DB'), { options }).value, { host: '10.0.0.7' });
});

test('namesOf gives the names that set a key and no other', () => {
  const schema = z.object({
    maxAge: z.number(),
    serverPort: z.number(),
    server: z.object({ port: z.number(), baseURL: z.string() }),
  });
  const namesOf = (path, more) => env.namesOf(path, { namespace: 'my-tool', schema, ...more });
  assert.deepEqual(namesOf(['maxAge'], { names: { TTL: 'maxAge' } }), ['MY_TOOL_MAX_AGE', 'TTL']);
  assert.deepEqual(namesOf(['server', 'baseURL'], { prefix: '' }), ['SERVER_BASE_URL']);
  assert.deepEqual(namesOf(['server', 'port']), ['MY_TOOL_SERVER__PORT']);
  assert.deepEqual(namesOf(['serverPort']), ['MY_TOOL_SERVERPORT']);
  assert.deepEqual([namesOf(['tags', 0]), namesOf(['a/b']), namesOf([])], [[], [], []]);
});

test.run();
