import type { StandardSchema } from '@proloader/core';
import { type Node, type Resolve, type SchemaShape, shapeFrom } from './shape.ts';
import { fromValibot } from './valibot.ts';

function resolverIn(root: object): Resolve {
  return (schema) => {
    const node = schema as Node;
    if (!node.$ref?.startsWith('#')) return node;
    const keys = node.$ref.split('/').slice(1);
    const unescaped = (key: string): string =>
      key
        .replace(/(%[\da-f]{2})+/gi, decodeURIComponent)
        .replaceAll('~1', '/')
        .replaceAll('~0', '~');
    const target = keys.reduce<unknown>((parent, key) => Object(parent)[unescaped(key)], root);
    return { ...node, allOf: [...(node.allOf ?? []), target] };
  };
}

/** From https://standardschema.dev/json-schema. */
interface Converter {
  input(options: { target: string; libraryOptions: object }): Node;
}

/** The options of zod, arktype and valibot for passing over a type that JSON Schema lacks, such as Date. */
const LENIENT = {
  unrepresentable: 'any',
  fallback: ({ base }: { base: unknown }) => base,
  errorMode: 'ignore',
};

export function inputSchemaOf(schema: StandardSchema, target: string): Node | undefined {
  const { jsonSchema } = schema['~standard'] as { jsonSchema?: Converter };
  return jsonSchema?.input({ target, libraryOptions: LENIENT });
}

function readShape(schema: StandardSchema): SchemaShape | undefined {
  for (const target of ['draft-2020-12', 'draft-07']) {
    try {
      const root = inputSchemaOf(schema, target);
      if (root) return shapeFrom([root], resolverIn(root));
    } catch {
      // The validator lacks this draft, or cannot describe the schema. The lower layers still tell keys and types.
    }
  }
  const { vendor } = schema['~standard'] as { vendor?: string };
  return vendor === 'valibot' && 'kind' in schema ? shapeFrom([schema], fromValibot) : undefined;
}

const shapes = new WeakMap<StandardSchema, SchemaShape | undefined>();

export function shapeOf(schema: StandardSchema): SchemaShape | undefined {
  if (!shapes.has(schema)) shapes.set(schema, readShape(schema));
  return shapes.get(schema);
}
