// What jsonSchema() adds to the validator's own, and what it takes out.
import assert from 'node:assert/strict';
import Ajv from 'ajv';
import { test } from 'uvu';
import { z } from 'zod';
import { defineTool } from '../dist/index.mjs';

const jsonSchemaOf = (schema, options) => defineTool('donut', { schema, ...options }).jsonSchema();

function assertTakes(jsonSchema, right, wrong) {
  const isValid = new Ajv({ strictTypes: false, strictTuples: false }).compile(jsonSchema);
  for (const file of right) assert.ok(isValid(file), JSON.stringify([file, isValid.errors]));
  for (const file of wrong) assert.ok(!isValid(file), JSON.stringify(file));
}

const style = z.strictObject({ indent: z.number() });

test('a definition requires its keys in an array, and not elsewhere', () => {
  const named = style.meta({ id: 'Style' });
  assertTakes(
    jsonSchemaOf(z.object({ one: named, many: z.array(named), pair: z.tuple([z.string()], named) })),
    [{ one: {}, many: [{ indent: 1 }] }],
    [{ many: [{}] }, { pair: ['a', {}] }],
  );
});

test('a block has its globs beside the settings and the directives', () => {
  const block = { files: ['*.a'], excludeFiles: 'b', extends: './c', indent: 1, $env: { ci: { indent: 2 } } };
  for (const schema of [style, style.meta({ id: 'Top' }), z.union([style, z.strictObject({ tabs: z.boolean() })])]) {
    assertTakes(
      jsonSchemaOf(schema, { blocks: true }),
      [{ overrides: [block, { files: 'a', overrides: [block] }] }, { $env: { ci: { overrides: [block] } } }],
      [{ overrides: [{ indent: 1 }] }, { overrides: [{ ...block, indnet: 1 }] }, { overrides: {} }, { files: 'a' }],
    );
  }
  assertTakes(jsonSchemaOf(style), [], [{ overrides: [] }]);
});

test('blocks take the names that the tool gives them', () =>
  assertTakes(
    jsonSchemaOf(style, { blocks: { key: 'cases', files: 'match', exclude: 'skip', settings: 'use' } }),
    [{ cases: [{ match: 'a', skip: ['b'], use: { indent: 1 } }] }],
    [{ cases: [{ match: 'a', indent: 1 }] }, { cases: [{ match: 'a', use: { indent: '' } }] }, { overrides: [] }],
  ));

test('an old key is deprecated, and takes what the new one does', () => {
  const server = z.strictObject({ port: z.number().default(80) }).meta({ id: 'Server' });
  const renamed = { listen: 'server.port', 'server.portNumber': 'server.port', 'old.http': 'server' };
  const jsonSchema = jsonSchemaOf(z.strictObject({ server, backup: server }), { renamed, blocks: true });
  assert.deepEqual(jsonSchema.properties.listen, {
    type: 'number',
    description: 'Renamed to server.port.',
    deprecated: true,
  });
  assert.equal(jsonSchema.properties.server.properties.portNumber.deprecated, true);
  assertTakes(
    jsonSchema,
    [
      { listen: 1 },
      { server: { portNumber: 1 } },
      { old: { http: { port: 1 } } },
      { overrides: [{ files: 'a', listen: 1 }] },
    ],
    [{ listen: '' }, { backup: { portNumber: 1 } }, { old: { other: 1 } }, { old: { http: { port: '' } } }],
  );
});

const SECRET = 'hunter2';
const password = z.string().default(SECRET);
const login = z.object({ password }).meta({ id: 'Login' });
const chain = z.object({
  password,
  get next() {
    return chain.optional();
  },
});
const secrets = [
  ['behind a reference', z.object({ db: login }), 'db.password'],
  ['in a shared definition', z.object({ cache: login, db: login }), 'db.password'],
  ['under a secret', z.object({ db: z.object({ users: z.array(login) }) }), 'db'],
  ['in a record', z.object({ hosts: z.record(z.string(), login) }), 'hosts.*.password'],
  ['under one key of a record', z.object({ hosts: z.record(z.string(), login) }), 'hosts.live.password'],
  ['in a schema that holds itself', chain, 'next.next.password'],
  ['as an example', z.object({ token: z.string().meta({ examples: [SECRET] }) }), 'token'],
  ["in an object's example", z.object({ token: z.string() }).meta({ examples: [{ token: SECRET }] }), 'token'],
  ['as a literal or in an enum', z.object({ db: z.object({ a: z.literal(SECRET), b: z.enum([SECRET, 'x']) }) }), 'db'],
];
for (const [name, schema, pattern] of secrets) {
  test(`a secret ${name} is left out`, () => {
    assert.ok(JSON.stringify(jsonSchemaOf(schema, { secrets: false })).includes(SECRET));
    assert.ok(!JSON.stringify(jsonSchemaOf(schema, { secrets: [pattern] })).includes(SECRET));
  });
}

test('a default is left out by the name of its key too, and a URL loses its password', () => {
  const url = z.string().default(`postgres://shop:${SECRET}@db`);
  const schema = z.object({ chain, logins: z.array(login), url, showToken: z.boolean().default(true) });
  const { properties } = jsonSchemaOf(schema);
  assert.ok(!JSON.stringify(jsonSchemaOf(schema)).includes(SECRET));
  assert.deepEqual([properties.url.default, properties.showToken.default], ['postgres://shop:[hidden]@db', true]);
});

test('a default beside a secret stays', () => {
  const schema = z.object({ password, host: z.string().default('localhost') });
  assert.equal(jsonSchemaOf(schema, { secrets: ['password'] }).properties.host.default, 'localhost');
});

test.run();
