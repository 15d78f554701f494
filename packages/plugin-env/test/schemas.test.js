import assert from 'node:assert/strict';
import { load } from '@proloader/core';
import { assertFails, createProject } from '@proloader/devkit';
import { type } from 'arktype';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { env, loadWith } from './support.js';

const SCHEMAS = {
  zod: z.object({
    since: z.date().optional(),
    server: z.object({ maxPort: z.int().nullable() }).optional(),
    ports: z.array(z.number()),
    level: z.literal([1, '2']),
    cache: z.union([z.boolean(), z.string()]),
    entries: z.record(z.string(), z.object({ size: z.number() })),
  }),
  arktype: type({
    'since?': 'Date',
    'server?': { maxPort: 'number.integer | null' },
    ports: 'number[]',
    level: '1 | "2"',
    cache: 'boolean | string',
    entries: { '[string]': { size: 'number' } },
  }),
  valibot: v.object({
    since: v.optional(v.date()),
    server: v.optional(v.object({ maxPort: v.nullable(v.pipe(v.number(), v.integer())) })),
    ports: v.array(v.number()),
    level: v.picklist([1, '2']),
    cache: v.union([v.boolean(), v.string()]),
    entries: v.record(
      v.string(),
      v.lazy(() => v.object({ size: v.number() })),
    ),
  }),
};

for (const [name, schema] of Object.entries(SCHEMAS)) {
  test(`${name} tells keys and types, beside a type that JSON Schema lacks`, () => {
    const common = { DONUT_PORTS: '1,2', DONUT_ENTRIES_MY_APP_SIZE: '3' };
    const known = { ports: [1, 2], entries: { myApp: { size: 3 } } };
    const read = (variables) => loadWith({ ...common, ...variables }, { schema }).value;
    assert.deepEqual(read({ DONUT_SERVER_MAX_PORT: '80', DONUT_LEVEL: '1', DONUT_CACHE: 'false' }), {
      ...known,
      server: { maxPort: 80 },
      level: 1,
      cache: false,
    });
    assert.deepEqual(read({ DONUT_SERVER_MAX_PORT: 'null', DONUT_LEVEL: '2', DONUT_CACHE: 'dir' }), {
      ...known,
      server: { maxPort: null },
      level: '2',
      cache: 'dir',
    });
    assert.deepEqual(env.shapeOf(schema).at('entries').at('any').keys, ['size']);
  });
}

const accepting = (input) => ({ '~standard': { validate: (value) => ({ value }), jsonSchema: input && { input } } });

test('references are followed, in a cycle too', () => {
  const node = { properties: { size: { type: 'integer' }, next: { $ref: '#/$defs/a~1b' } }, allOf: [{ $ref: '#' }] };
  const schema = accepting(() => ({ $ref: '#/$defs/a~1b', $defs: { 'a/b': node } }));
  assert.deepEqual(loadWith({ DONUT_NEXT_NEXT_SIZE: '1' }, { schema }).value, { next: { next: { size: 1 } } });
  return assertFails(() => loadWith({ DONUT_SIZE: '1.5' }, { schema }), 'INVALID', /size must be an integer/);
});

test("the schema's type goes before that of a lower value", () =>
  assert.deepEqual(loadWith({ DONUT_A: '2' }, { schema: z.object({ a: z.string() }), defaults: { a: 1 } }).value, {
    a: '2',
  }));

test('where a validator gives no JSON Schema, the lower layers tell', () => {
  for (const schema of [accepting(), accepting(() => assert.fail('cannot convert'))]) {
    assert.deepEqual(loadWith({ DONUT_A: '2' }, { schema, defaults: { a: 1 } }).value, { a: 2 });
  }
});

test('the schema is converted only when a variable has the prefix, and once', () => {
  let calls = 0;
  const schema = accepting(() => ({ title: String(++calls) }));
  loadWith({ OTHER_A: '1' }, { schema, defaults: {} });
  assert.equal(calls, 0);
  for (const value of ['1', '2']) loadWith({ DONUT_A: value }, { schema });
  assert.equal(calls, 1);
});

test("a tool can read the validator's own JSON Schema, and the keywords at one key", () => {
  const schema = z.object({ port: z.number().min(80).nullable(), since: z.date() });
  assert.match(env.inputSchemaOf(schema, 'draft-07').$schema, /draft-07/);
  assert.equal(env.inputSchemaOf(SCHEMAS.valibot, 'draft-07'), undefined);
  const { nodes } = env.shapeOf(schema).at('port');
  assert.ok(nodes.some(({ minimum }) => minimum === 80));
});

const READINGS = [
  [z.union([z.literal('all'), z.array(z.string())]), 'a,b', ['a', 'b']],
  [z.union([z.literal('all'), z.array(z.string())]), 'all', 'all'],
  [z.union([z.string(), z.literal(false)]), '1', '1'],
  [z.union([z.string(), z.literal(false)]), 'false', false],
  [z.enum(['a']).nullable(), 'null', null],
  [z.union([z.number().max(10), z.string()]), '50', '50'],
  [z.union([z.string().regex(/px$/), z.number()]), '1.50', 1.5],
  [z.union([z.email(), z.array(z.email())]), 'a@b.example,c@d.example', ['a@b.example', 'c@d.example']],
  [z.array(z.union([z.literal('auto'), z.number(), z.literal(true)])), 'auto,1,true', ['auto', 1, true]],
  [z.custom((value) => typeof value === 'number'), '80', 80],
  [z.unknown(), '80', '80'],
  [
    z.preprocess((text) => (typeof text === 'string' ? Number.parseInt(text, 10) * 1000 : text), z.number()),
    '5s',
    5000,
  ],
  [z.preprocess((text) => text.split(','), z.array(z.string())), '[a]', ['[a]']],
  [z.preprocess((text) => Number(text.trim()), z.number()), '5', 5],
];

test('of the readings of a string, the one that the schema accepts is used', () => {
  for (const [key, text, expected] of READINGS)
    assert.deepEqual(loadWith({ DONUT_KEY: text }, { schema: z.strictObject({ key }) }).value.key, expected, text);
});

test('the reading is chosen inside a union too, and by an async schema', async () => {
  const size = z.union([z.number().max(10), z.string()]);
  const cache = z.union([z.boolean(), z.object({ small: size, large: size })]);
  const cwd = createProject({ '.env': 'DONUT_CACHE_SMALL=5\nDONUT_CACHE_LARGE=50' }).at();
  const options = { cwd, stopDir: cwd, mustExist: false, plugins: [env({ files: ['.env'] })] };
  const { value } = await load('donut', { ...options, schema: z.object({ cache }).refine(async () => true) });
  assert.deepEqual(value, { cache: { small: 5, large: '50' } });
});

test("where no reading is accepted, the error is the schema's, or else names the types", async () => {
  const schema = z.object({
    level: z.enum(['a']).optional(),
    port: z.coerce.number().optional(),
    since: z.number().optional(),
  });
  await assertFails(() => loadWith({ DONUT_LEVEL: 'b' }, { schema }), 'SCHEMA', /level: .*DONUT_LEVEL/);
  await assertFails(() => loadWith({ DONUT_PORT: 'b' }, { schema }), 'SCHEMA', /port: .*DONUT_PORT/);
  await assertFails(() => loadWith({ DONUT_SINCE: 'b' }, { schema }), 'INVALID', /since must be a number/);
});

test.run();
