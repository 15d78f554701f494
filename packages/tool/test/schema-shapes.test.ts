// Each shape is read for a variable's type, for suggestions and for the JSON Schema, under each validator.
import assert from 'node:assert/strict';
import { unknownKeysOf } from '@proloader/common/schema/shape';
import env from '@proloader/plugin-env';
import Ajv from 'ajv';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { defineTool } from '../dist/index.mjs';
import { toolIn, withVariables } from './tools.js';
import { validators } from './validators.js';

const log = () => {};
const size = (s) => s.strict({ 'size?': s.number });
const beside = (make) => (s) => s.strict({ odd: make(s), 'size?': s.number });

// The schema of the key `a`, the path from there to a number, and a value of `a` that is right and one that is wrong.
const shapes = [
  ['a union', (s) => s.union(s.boolean, size(s)), ['size'], true, 'x'],
  ['a nullable object', (s) => s.nullable(size(s)), ['size'], null, 1],
  [
    'a tagged union',
    (s) => s.tagged('kind', s.strict({ kind: s.literal('a') }), s.strict({ kind: s.literal('b'), size: s.number })),
    ['size'],
    { size: 1 },
    { kind: 'c' },
  ],
  ['literals', (s) => s.strict({ 'size?': s.union(s.literal(1), s.literal(2)) }), ['size'], { size: 2 }, { size: 3 }],
  ['a record', (s) => s.record(size(s)), ['mine', 'size'], { b: { size: 1 } }, { b: { size: '' } }],
  ['an array', (s) => s.array(s.strict({ size: s.number })), [0, 'size'], [{ size: 1 }], [{}]],
  ['a tuple', (s) => s.tuple(s.string, size(s)), [1, 'size'], ['x', {}], [{}, 'x']],
  ['a transform', (s) => s.strict({ size: s.transform(s.number, String) }), ['size'], { size: 1 }, { size: '1' }],
  ['a default', (s) => s.strict({ size: s.withDefault(s.number, () => 5) }), ['size'], {}, { size: '' }],
  ['a default that is a function', beside((s) => s.withDefault(s.custom, () => log)), ['size'], {}, { size: '' }],
  ['a default that is a bigint', beside((s) => s.withDefault(s.bigint, () => 1n)), ['size'], {}, { size: '' }],
  ['a custom type', beside((s) => s.custom), ['size'], { odd: 1 }, { size: '' }],
  ['a date', beside((s) => s.date), ['size'], { odd: 1 }, { size: '' }],
];

const compile = (schema, options) =>
  new Ajv({ strictTypes: false, strictTuples: false }).compile(
    defineTool('donut', { schema, ...options }).jsonSchema(),
  );
const shapeAt = (schema, path) => path.reduce((shape, key) => shape.at(key), env.shapeOf(schema));
const hasJsonSchema = (vendor) => !['valibot', 'zod 3'].includes(vendor);

for (const [vendor, s] of Object.entries(validators)) {
  for (const [name, make, path, right, wrong] of shapes) {
    test(`${vendor} tells the keys and types of ${name}`, async () => {
      const schema = s.top(s.strict({ 'a?': make(s), 'port?': s.number }));
      assert.deepEqual(shapeAt(schema, ['a', ...path]).types, ['number']);
      assert.ok(shapeAt(schema, ['a', ...path.slice(0, -1)]).keys.includes('size'));
      const { donut } = toolIn({}, { schema });
      assert.equal((await withVariables({ DONUT_PORT: '80' }, donut.load)).value.port, 80);
      if (!hasJsonSchema(vendor)) return;
      const isValid = compile(schema);
      assert.ok(isValid({ a: right, $env: { ci: { a: right } } }), JSON.stringify(isValid.errors));
      assert.ok(!isValid({ a: wrong }));
    });
  }

  test(`${vendor} follows a schema that holds itself, beside a default that is a function`, async () => {
    const node = (self) =>
      s.strict({ size: s.number, log: s.withDefault(s.custom, () => log), 'next?': self, 'items?': s.array(self) });
    const schema = s.top(s.recursive(node));
    const files = { '.donutrc': { size: 1, next: { size: 1, next: {} } } };
    const { value } = await withVariables({ DONUT_NEXT_NEXT_SIZE: '3' }, toolIn(files, { schema }).donut.load);
    assert.equal(value.next.next.size, 3);
    if (!hasJsonSchema(vendor)) return;
    const isValid = compile(schema);
    assert.ok(isValid({ extends: './a', next: { next: {} }, items: [{ size: 1 }] }), JSON.stringify(isValid.errors));
    for (const file of [{ items: [{}] }, { next: { size: '' } }, { next: { extends: './a' } }])
      assert.ok(!isValid(file));
  });

  test(`${vendor} tells what becomes of an unknown key`, () => {
    const objects = [size(s), s.union(s.boolean, size(s)), s.record(s.number), s.object({ size: s.number })];
    assert.deepEqual(
      objects.map((a) => unknownKeysOf(shapeAt(s.top(s.object({ a })), ['a']))),
      ['refused', 'refused', 'kept', vendor === 'arktype' ? 'kept' : 'dropped'],
    );
  });

  test(`${vendor} tells a bigint`, () =>
    assert.deepEqual(shapeAt(s.top(s.object({ a: s.bigint })), ['a']).types, ['bigint']));
}

test('a part that zod cannot convert leaves the others their descriptions, bounds and references', () => {
  const named = z.strictObject({ name: z.string() }).meta({ id: 'Part' });
  const server = z.object({
    log: z.custom().default(() => log),
    proxy: z.string().optional().default(undefined),
    port: z.number().min(80).default(80).describe('The port.'),
    parts: z.array(named),
  });
  const schema = z.object({ server: server.prefault({}).describe('The server.'), first: named });
  const { description, default: fallback, properties } = defineTool('donut', { schema }).jsonSchema().properties.server;
  assert.deepEqual([description, fallback], ['The server.', {}]);
  assert.deepEqual(properties.port, { type: 'number', minimum: 80, default: 80, description: 'The port.' });
  assert.deepEqual(properties.proxy, { type: 'string' });
  const isValid = compile(schema);
  assert.deepEqual(
    [{ first: {} }, { first: { name: 1 } }, { server: { parts: [{}] } }].map((file) => isValid(file)),
    [true, false, false],
  );
});

test('a value that is converted before it is checked may have any type, and checks add none', () => {
  const schema = z.object({
    wait: z.preprocess(Number, z.number()).optional(),
    size: z.coerce.number(),
    isOn: z.coerce.boolean(),
    name: z.string().regex(/a/).regex(/b/),
    none: z.never(),
  });
  assert.deepEqual(
    env.shapeOf(schema).keys.map((key) => shapeAt(schema, [key]).types),
    [['number', 'any'], ['number', 'any'], ['boolean'], ['string'], []],
  );
});

test('a schema that makes new parts without end is read as far as it is asked', () => {
  const inZod = () => z.object({ size: z.number(), next: z.lazy(inZod) });
  const inValibot = () => v.object({ size: v.number(), next: v.lazy(inValibot) });
  for (const schema of [inZod(), inValibot()])
    assert.deepEqual(shapeAt(schema, ['next', 'next', 'size']).types, ['number']);
});

test('a reference by $id is followed', () => {
  const tree = { $id: 'Tree', type: 'object', properties: { size: { type: 'number' }, next: { $ref: 'Tree' } } };
  const input = () => ({ type: 'object', properties: { tree } });
  const schema = { '~standard': { validate: (value) => ({ value }), jsonSchema: { input } } };
  assert.deepEqual(shapeAt(schema, ['tree', 'next', 'size']).types, ['number']);
  assert.ok(!compile(schema)({ tree: { next: { size: '' } } }));
});

test.run();
