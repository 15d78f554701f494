import { resolverIn, targetOf } from '@proloader/common/schema/refs';
import { shapeFrom } from '@proloader/common/schema/shape';
import { isObject, ownValue } from '@proloader/common/values';
import { formatKeyPath, type KeyPath, type Rename } from '@proloader/core';
import type { JsonSchema } from '../types/tool.ts';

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
    return withKeyAt(
      schema,
      from,
      { ...taken, description: `Renamed to ${formatKeyPath(to)}.`, deprecated: true },
      root,
    );
  }, root);
}
