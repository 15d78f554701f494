import type { KeyPath } from '@proloader/core';
import type { Secrets } from '../secrets/secrets.ts';
import { isObject } from '../support/key-paths.ts';
import type { JsonSchema } from '../types/tool.ts';

const mapValues = (object: JsonSchema, change: (value: JsonSchema, key: string) => unknown): JsonSchema =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** Where a schema applies. `isWhole` holds within an array, whose items no other layer can complete. */
interface Position {
  path: KeyPath;
  isWhole: boolean;
}

/** A copy of a JSON Schema that lets a file leave keys to other layers, and that shows no secret as a default. */
export function toPartial(root: JsonSchema, secrets: Secrets): JsonSchema {
  function visit(schema: JsonSchema, position: Position): JsonSchema {
    if (!isObject(schema as unknown)) return schema;
    const { path, isWhole } = position;
    const under = (key: string): Position => ({ path: [...path, key], isWhole });
    const copy = mapValues(schema, (value, keyword) => {
      if (keyword === 'properties') return mapValues(value, (inner, key) => visit(inner, under(key)));
      if (keyword === 'patternProperties') return mapValues(value, (inner) => visit(inner, under('*')));
      if (keyword === 'additionalProperties') return visit(value, under('*'));
      if (keyword === 'definitions' || keyword === '$defs') return mapValues(value, (inner) => visit(inner, under('')));
      if (!['items', 'allOf', 'anyOf', 'oneOf', 'then', 'else'].includes(keyword)) return value;
      const next = keyword === 'items' ? { ...under('*'), isWhole: true } : position;
      return Array.isArray(value) ? value.map((inner) => visit(inner, next)) : visit(value, next);
    });

    if (secrets.covers(path)) delete copy.default;
    else if ('default' in copy) copy.default = secrets.mask(copy.default, path);
    if (isWhole) return copy;
    const { required: _keys, minProperties: _count, dependencies: _others, oneOf, ...partial } = copy;
    if (!oneOf) return partial;
    // With no key required, a file can match several branches.
    return partial.anyOf
      ? { ...partial, allOf: [...(partial.allOf ?? []), { anyOf: oneOf }] }
      : { ...partial, anyOf: oneOf };
  }
  return visit(root, { path: [], isWhole: false });
}
