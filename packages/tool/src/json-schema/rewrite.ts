// Turns the JSON Schema of the settings into one that a single file can meet.

import { resolverIn, targetOf } from '@proloader/common/schema/refs';
import { shapeFrom } from '@proloader/common/schema/shape';
import { isObject, ownValue } from '@proloader/common/values';
import { formatKeyPath, type KeyPath, type Rename } from '@proloader/core';
import type { JsonSchema } from '../types/tool.ts';

/** How a subschema stands to the value that its parent describes. */
interface Step {
  /** The key that it describes, or `*` for any. Absent where it describes the same value. */
  key?: string;
  /** True where no other layer can complete the value, as for an array's item. */
  isWhole?: boolean;
}

const STEPS: Record<string, Step> = {
  allOf: {},
  anyOf: {},
  oneOf: {},
  // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
  then: {},
  else: {},
  if: { isWhole: true },
  not: { isWhole: true },
  propertyNames: { isWhole: true },
  additionalProperties: { key: '*' },
  items: { key: '*', isWhole: true },
  prefixItems: { key: '*', isWhole: true },
  additionalItems: { key: '*', isWhole: true },
  contains: { key: '*', isWhole: true },
};

const mapValues = (object: JsonSchema, change: (value: JsonSchema, key: string) => unknown): JsonSchema =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** A copy with each direct subschema changed. Definitions are left to whoever follows a `$ref`. */
export function mapSubschemas(schema: JsonSchema, change: (inner: JsonSchema, step: Step) => unknown): JsonSchema {
  const changeAt = (inner: unknown, step: Step): unknown => {
    if (Array.isArray(inner)) return inner.map((item) => changeAt(item, step));
    return isObject(inner) ? change(inner, step) : inner;
  };
  return mapValues(schema, (value, keyword) => {
    if (keyword === 'properties') return mapValues(value, (inner, key) => changeAt(inner, { key }));
    if (keyword === 'patternProperties') return mapValues(value, (inner) => changeAt(inner, { key: '*' }));
    if (keyword === 'dependencies') return mapValues(value, (inner) => changeAt(inner, {}));
    return Object.hasOwn(STEPS, keyword) ? changeAt(value, STEPS[keyword] as Step) : value;
  });
}

/** Without its required keys, or its tag if that is a secret, a value can match several branches. */
function withoutOneOf({ oneOf, ...schema }: JsonSchema): JsonSchema {
  if (!oneOf) return schema;
  return schema.anyOf ? { ...schema, allOf: [...(schema.allOf ?? []), { anyOf: oneOf }] } : { ...schema, anyOf: oneOf };
}

/**
 * A copy of `top` that lets a file leave keys to other layers, except within an array's items.
 * Its references point into `root`. A definition that is used both ways is there twice.
 */
export function toPartial(top: JsonSchema, root: JsonSchema): JsonSchema {
  const definitions = new Map<string, unknown>();
  const names = new Map<string, string>();

  function follow(ref: string, isWhole: boolean): string {
    const target = targetOf(ref, root);
    if (target === undefined) return ref;
    const use = `${isWhole} ${ref}`;
    let name = names.get(use);
    if (name === undefined) {
      name = (ref === '#' ? '__settings' : (ref.split('/').at(-1) as string)).replace(/[^\w.-]/g, '_');
      while (definitions.has(name)) name += '_';
      names.set(use, name);
      // The name is taken first, because the definition may lead back to itself.
      definitions.set(name, true).set(name, isObject(target) ? visit(target, isWhole) : target);
    }
    return `#/definitions/${name}`;
  }

  function visit(schema: JsonSchema, isWhole: boolean): JsonSchema {
    const { $schema: _draft, $id: _id, $anchor: _anchor, definitions: _old, $defs: _new, ...whole } = schema;
    const { required: _keys, minProperties: _count, dependencies: _others, ...partial } = whole;
    const copy = mapSubschemas(isWhole ? whole : partial, (inner, step) => visit(inner, step.isWhole ?? isWhole));
    return withoutOneOf(copy.$ref ? { ...copy, $ref: follow(copy.$ref, isWhole) } : copy);
  }

  const result = visit(top, false);
  return definitions.size > 0 ? { ...result, definitions: Object.fromEntries(definitions) } : result;
}

/** Gives the keys to add to an object, from those that it has. */
type AddKeys = (properties: JsonSchema) => JsonSchema;

/** Allows more keys in each object that a value can be. A reference is copied in, so that its other uses stay. */
export function withKeys(schema: JsonSchema, add: AddKeys, root: JsonSchema, followed: string[] = []): JsonSchema {
  if (!isObject(schema as unknown)) return schema;
  const { $ref, ...rest } = schema;
  const target = $ref && !followed.includes($ref) && targetOf($ref, root);
  if (isObject(target)) return withKeys({ ...target, ...rest }, add, root, [...followed, $ref]);

  const result = { ...schema };
  for (const keyword of ['allOf', 'anyOf', 'oneOf'].filter((name) => schema[name])) {
    result[keyword] = schema[keyword].map((branch: JsonSchema) => withKeys(branch, add, root, followed));
  }
  if (![schema.type].flat().includes('object') && !schema.properties) return result;
  result.properties = add(schema.properties ?? {});
  const names = { enum: Object.keys(result.properties) };
  if (schema.propertyNames) result.propertyNames = { type: 'string', anyOf: [schema.propertyNames, names] };
  return result;
}

const NO_KEYS = { type: 'object', additionalProperties: false };

function withKeyAt(schema: JsonSchema, [key, ...rest]: KeyPath, added: JsonSchema, root: JsonSchema): JsonSchema {
  if (key === undefined) return added;
  const add: AddKeys = (properties) => ({
    ...properties,
    [key]: withKeyAt((ownValue(properties, key) as JsonSchema | undefined) ?? NO_KEYS, rest, added, root),
  });
  return withKeys(schema, add, root);
}

/** Each old key takes what its new key takes. */
export function withOldKeys(root: JsonSchema, renamed: readonly Rename[]): JsonSchema {
  return renamed.reduce((schema, { from, to }) => {
    const parent = to.slice(0, -1).reduce((shape, key) => shape.at(key), shapeFrom([schema], resolverIn(root)));
    const takes = parent.nodes
      .map(({ properties, additionalProperties }) => ownValue(properties, to.at(-1) ?? '') ?? additionalProperties)
      .filter(isObject);
    const [only] = takes;
    const { default: _, ...taken }: JsonSchema = takes.length > 1 || only?.$ref ? { anyOf: takes } : { ...only };
    const old = { ...taken, description: `Renamed to ${formatKeyPath(to)}.`, deprecated: true };
    return withKeyAt(schema, from, old, root);
  }, root);
}
