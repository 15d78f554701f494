import assert from 'node:assert/strict';
import fs from 'node:fs';
import { load } from '@proloader/core';
import { assertFails, fixture, plugins } from '@proloader/devkit';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import Ajv from 'ajv';
import { type } from 'arktype';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { defineTool } from '../dist/index.mjs';
import { plainValibot } from './schemas.js';

/** ajv checks the schema itself against draft-07 when it compiles it. */
function compile(schema, options) {
  const jsonSchema = defineTool('donut', { schema, ...options }).jsonSchema();
  assert.equal(jsonSchema.$schema, 'http://json-schema.org/draft-07/schema#');
  assert.deepEqual(JSON.parse(JSON.stringify(jsonSchema)), jsonSchema);
  return new Ajv({ strictTypes: false, strictTuples: false }).compile(jsonSchema);
}

const ofFixtures = {
  zod: z.strictObject({
    glaze: z.string(),
    batch: z.int().default(6),
    toppings: z.array(z.string()),
    oven: z.strictObject({ celsius: z.number(), minutes: z.number() }),
    checks: z.record(z.string(), z.enum(['warn', 'error'])),
  }),
  valibot: toStandardJsonSchema(
    v.strictObject({
      glaze: v.string(),
      batch: v.optional(v.number(), 6),
      toppings: v.array(v.string()),
      oven: v.strictObject({ celsius: v.number(), minutes: v.number() }),
      checks: v.record(v.string(), v.picklist(['warn', 'error'])),
    }),
  ),
  arktype: type({
    '+': 'reject',
    glaze: 'string',
    batch: 'number = 6',
    toppings: 'string[]',
    oven: { '+': 'reject', celsius: 'number', minutes: 'number' },
    checks: { '[string]': "'warn' | 'error'" },
  }),
};
const fixtureFiles = fs
  .readdirSync(fixture('.'), { recursive: true })
  .filter((file) => /donut\.(config|base)\.|\.donutrc$|strict\.js$|package-key.package\.json$/.test(file))
  .filter((file) => !file.startsWith('example-tool'));
const wrong = [{ glaez: 'x' }, { oven: { celsius: 'hot' } }, { checks: { a: 'off' } }, { extends: 1 }, { $schema: 1 }];

for (const [vendor, schema] of Object.entries(ofFixtures)) {
  test(`the JSON Schema from ${vendor} takes each fixture file as it is written, and refuses mistakes`, async () => {
    const isValid = compile(schema);
    const options = { extends: false, plugins: plugins('typescript', 'yaml', 'toml', 'rc') };
    assert.ok(fixtureFiles.length >= 8);
    for (const file of fixtureFiles) {
      const { raw } = await load('donut', { ...options, filePath: fixture(file) });
      assert.ok(isValid(raw), `${file}: ${JSON.stringify(isValid.errors)}`);
    }
    assert.ok(isValid({ $schema: './schema.json', extends: ['a', { glaze: 'x' }] }));
    for (const config of wrong) {
      for (const file of [config, { $env: { ci: config } }, { extends: [config] }]) assert.ok(!isValid(file));
    }
  });
}

const tree = z.strictObject({
  name: z.string(),
  get children() {
    return z.array(tree).optional();
  },
});
const named = z.strictObject({ a: z.number() }).meta({ id: 'Named' });
const kinds = ['a', 'b'].map((kind) => z.strictObject({ kind: z.literal(kind), size: z.number() }));
const arkTree = type.scope({ tree: { '+': 'reject', 'name?': 'string', 'children?': 'tree[]' } }).export().tree;
const shapes = [
  ['the input of a transform', z.strictObject({ a: z.string().transform(Number) }), { a: '1' }, { a: 1 }],
  [
    'an array item, which must be whole',
    z.object({ list: z.array(named) }),
    { list: [{ a: 1 }] },
    { list: [{ a: '' }] },
  ],
  ['a required key of an item', z.object({ list: z.array(kinds[0]) }), { list: [] }, { list: [{ size: 1 }] }],
  ['a tuple', z.object({ pair: z.tuple([z.string(), z.number()]) }), { pair: ['a', 1] }, { pair: [1, 'a'] }],
  ['a function and a date', z.strictObject({ run: z.function(), at: z.date() }), { at: 1 }, { ta: 1 }],
  ['a union at the top', z.discriminatedUnion('kind', kinds), { size: 1 }, { kind: 'c' }],
  ['a record at the top', z.record(z.string().regex(/^[a-c]$/), z.number()), { a: 1 }, { d: 1 }],
  ['a named schema', named, { a: 1 }, { b: 1 }],
  ['a recursive schema', tree, { children: [{ name: 'a' }] }, { children: [{ name: 'a', extends: 'x' }] }],
  ['a recursive arktype', arkTree, { children: [{ name: 'a' }] }, { children: [{ extends: 'x' }] }],
  ['a date in arktype', type({ '+': 'reject', 'at?': 'Date', 'a?': 'number' }), { a: 1 }, { a: '' }],
];
for (const [name, schema, good, bad] of shapes) {
  test(`the JSON Schema describes ${name}`, () => {
    const isValid = compile(schema);
    assert.ok(isValid({ ...good, extends: './a', $env: { ci: good } }), JSON.stringify(isValid.errors));
    assert.ok(!isValid(bad));
  });
}

test('the directives follow the options', () => {
  const isValid = compile(named, { extends: false, cascade: true });
  assert.deepEqual([isValid({ root: true }), isValid({ extends: './a' })], [true, false]);
});

test('a secret default is left out', () => {
  const schema = z.object({
    db: z.object({ password: z.string().default('hunter2') }).default({ password: 'hunter2' }),
  });
  assert.doesNotMatch(
    JSON.stringify(defineTool('donut', { schema, secrets: ['db.password'] }).jsonSchema()),
    /hunter2/,
  );
});

test('where there is no JSON Schema, the error says how to get one', async () => {
  const from = (schema) => () => defineTool('donut', { schema }).jsonSchema();
  await assertFails(from(undefined), 'INVALID', /it has no schema/);
  await assertFails(from(plainValibot), 'INVALID', /toStandardJsonSchema/);
  await assertFails(from({ '~standard': { vendor: 'mine', validate() {} } }), 'INVALID', /mine schema gives none/);
});

test.run();
