// One small vocabulary for every validator, so that a table of schemas is written once.
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';

const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(change));
const isOptional = (key) => key.endsWith('?');

/** A key that ends in `?` is optional. */
const entriesOf = (optional, entries) =>
  mapValues(entries, ([key, value]) => (isOptional(key) ? [key.slice(0, -1), optional(value)] : [key, value]));

const ofZod = (zod) => ({
  top: (schema) => schema,
  string: zod.string(),
  number: zod.number(),
  boolean: zod.boolean(),
  literal: zod.literal,
  oneOf: (...values) => zod.enum(values),
  object: (entries) => zod.object(entriesOf(zod.optional, entries)),
  strict: (entries) => zod.strictObject(entriesOf(zod.optional, entries)),
  array: zod.array,
  tuple: (...items) => zod.tuple(items),
  record: (value) => zod.record(zod.string(), value),
  union: (...options) => zod.union(options),
  tagged: (tag, ...options) => zod.discriminatedUnion(tag, options),
  nullable: zod.nullable,
  custom: zod.custom((value) => typeof value === 'function'),
  date: zod.date(),
  bigint: zod.bigint(),
  withDefault: (schema, make) => (zod === mini ? mini._default(schema, make) : schema.default(make)),
  transform: (schema, change) => (zod === mini ? mini.pipe(schema, mini.transform(change)) : schema.transform(change)),
  recursive(make) {
    const self = make(zod.lazy(() => self));
    return self;
  },
});

const valibot = {
  top: (schema) => schema,
  string: v.string(),
  number: v.number(),
  boolean: v.boolean(),
  literal: v.literal,
  oneOf: (...values) => v.picklist(values),
  object: (entries) => v.object(entriesOf(v.optional, entries)),
  strict: (entries) => v.strictObject(entriesOf(v.optional, entries)),
  array: v.array,
  tuple: (...items) => v.tuple(items),
  record: (value) => v.record(v.string(), value),
  union: (...options) => v.union(options),
  tagged: (tag, ...options) => v.variant(tag, options),
  nullable: v.nullable,
  custom: v.custom((value) => typeof value === 'function'),
  date: v.date(),
  bigint: v.bigint(),
  withDefault: v.optional,
  transform: (schema, change) => v.pipe(schema, v.transform(change)),
  recursive(make) {
    const self = make(v.lazy(() => self));
    return self;
  },
};

// These are definitions, which only `top` compiles.
const either = (...options) => options.reduce((left, right) => [left, '|', right]);
const arktype = {
  top: (definition) => (definition.self ? type.module(definition).self : type(definition)),
  string: 'string',
  number: 'number',
  boolean: 'boolean',
  literal: (value) => ['===', value],
  oneOf: (...values) => ['===', ...values],
  object: (entries) => entries,
  strict: (entries) => ({ '+': 'reject', ...entries }),
  array: (item) => [item, '[]'],
  tuple: (...items) => items,
  record: (value) => ({ '[string]': value }),
  union: either,
  tagged: (_tag, ...options) => either(...options),
  nullable: (definition) => either(definition, 'null'),
  custom: 'Function',
  date: 'Date',
  bigint: 'bigint',
  withDefault: (definition, make) => [definition, '=', make],
  transform: (definition, change) => [definition, '=>', change],
  recursive: (make) => ({ self: make('self') }),
};

export const validators = {
  zod: ofZod(z),
  'zod/mini': ofZod(mini),
  'zod 3': ofZod(z3),
  valibot,
  'valibot with a JSON Schema': { ...valibot, top: toStandardJsonSchema },
  arktype,
};
