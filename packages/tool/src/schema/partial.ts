import { targetOf } from '@proloader/common/schema/refs';
import { isObject } from '@proloader/common/values';
import type { JsonSchema } from '../types/tool.ts';
import { mapSubschemas } from './subschemas.ts';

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
