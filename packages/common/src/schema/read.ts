// The one place where a schema is read, for variables, suggestions, `set` and `jsonSchema()`.

import { attempt, remembered } from '../calls.ts';
import { convert, type LibraryOptions, type StandardSchema } from './convert.ts';
import { resolverIn } from './refs.ts';
import { type Node, type SchemaShape, shapeFrom } from './shape.ts';
import { extrasOfValibot, fromValibot, isValibot, type ValibotSchema } from './valibot.ts';
import { extrasOfZod, fromZod, isZod } from './zod.ts';
import { fromZod3, isZod3 } from './zod3.ts';

/** The hooks by which the converters of zod, valibot and arktype let us add what JSON Schema cannot say. */
const WITH_EXTRAS: LibraryOptions = {
  override: ({ zodSchema, jsonSchema }) => void Object.assign(jsonSchema, extrasOfZod(zodSchema)),
  overrideSchema: ({ valibotSchema, jsonSchema }: { valibotSchema: ValibotSchema; jsonSchema: Node }) =>
    void Object.assign(jsonSchema, extrasOfValibot(valibotSchema)),
  fallback: ({ base, domain }: { base: Node; domain?: string }) => (domain === 'bigint' ? { type: domain } : base),
};

/** Reads a validator's own schema one level at a time, so that it may nest without end. */
function describe(schema: object): Node {
  if (isZod(schema)) return { ...fromZod(schema, (inner) => inner), ...extrasOfZod(schema) };
  if (isZod3(schema)) return fromZod3(schema);
  return isValibot(schema) ? fromValibot(schema) : (schema as Node);
}

function readShape(schema: StandardSchema): SchemaShape | undefined {
  for (const target of ['draft-07', 'draft-2020-12']) {
    // The validator may lack this draft, or be unable to describe the schema.
    const root = attempt(() => convert(schema, target, WITH_EXTRAS));
    if (root) return shapeFrom([root], resolverIn(root));
  }
  return [isZod, isZod3, isValibot].some((isKnown) => isKnown(schema)) ? shapeFrom([schema], describe) : undefined;
}

const shapes = new WeakMap<StandardSchema, SchemaShape | undefined>();

/** Undefined where the validator does not tell. */
export function shapeOf(schema: StandardSchema): SchemaShape | undefined {
  return remembered(shapes, schema, () => readShape(schema));
}

/** The JSON Schema of what a schema takes. Undefined where its validator gives none. */
export const inputSchemaOf = (schema: StandardSchema, target: string): Node | undefined => convert(schema, target);
