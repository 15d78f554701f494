import { attempt } from '../calls.ts';
import { isContainer } from '../values.ts';
import { movedTo } from './refs.ts';
import type { Node } from './shape.ts';
import { fromZod, isZod, type ZodSchema } from './zod.ts';

export interface StandardSchema {
  readonly '~standard': object;
}

/** From https://standardschema.dev/json-schema. */
interface Converter {
  input(options: { target: string; libraryOptions: object }): Node;
}

/** Options for the validator's converter. zod calls `override` for each part. */
export interface LibraryOptions {
  override?(part: { zodSchema: ZodSchema; jsonSchema: Node }): void;
  [option: string]: unknown;
}

/** The options of zod, arktype and valibot for passing over a type that JSON Schema lacks, such as Date. */
const LENIENT = {
  unrepresentable: 'any',
  fallback: ({ base }: { base: unknown }) => base,
  errorMode: 'ignore',
};

/** Undefined where the validator has no converter. */
function convertWhole(schema: object, target: string, options: LibraryOptions): Node | undefined {
  const { jsonSchema } = (schema as StandardSchema)['~standard'] as { jsonSchema?: Converter };
  return jsonSchema?.input({ target, libraryOptions: { ...LENIENT, ...options } });
}

/** Draft-07 ignores what stands beside a `$ref`, so that one stays wrapped. */
function unwrapped(node: Node): Node {
  const { allOf = [], ...rest } = node;
  const [only] = allOf as Node[];
  return only && allOf.length === 1 && !only.$ref ? { ...only, ...rest } : node;
}

/** zod's converter gives up at a default that JSON cannot hold, and zod/mini has none. This goes down to such parts. */
function convertInParts(root: ZodSchema, options: LibraryOptions): Node {
  const definitions: Node = {};
  const open = new Map<ZodSchema, { name?: string }>();
  let count = 0;
  const newName = (): string => `__part${++count}`;
  const pointerTo = (name: string): string => `#/definitions/${name}`;

  function byConverter(schema: ZodSchema): Node | undefined {
    let converted: Node | undefined;
    try {
      converted = convertWhole(schema, 'draft-07', options);
    } catch (error) {
      // The schema makes new parts without end.
      if (error instanceof RangeError) throw error;
    }
    if (!converted) return undefined;
    const { $schema: _, ...node } = converted;
    if (!JSON.stringify(node).includes('"$ref"')) return node;
    const name = newName();
    definitions[name] = movedTo(pointerTo(name), node);
    return { $ref: pointerTo(name) };
  }

  function byDefinition(schema: ZodSchema): Node {
    const cycle: { name?: string } = {};
    open.set(schema, cycle);
    const { id: _, ...annotations } = schema.meta?.() ?? {};
    const node = { ...unwrapped(fromZod(schema, convertPart)), ...annotations };
    options.override?.({ zodSchema: schema, jsonSchema: node });
    open.delete(schema);
    if (!cycle.name) return node;
    definitions[cycle.name] = node;
    return { $ref: pointerTo(cycle.name) };
  }

  function convertPart(schema: ZodSchema): Node {
    const cycle = open.get(schema);
    if (!cycle) return byConverter(schema) ?? byDefinition(schema);
    cycle.name ??= newName();
    return { $ref: pointerTo(cycle.name) };
  }

  const node = byDefinition(root);
  return { $schema: 'http://json-schema.org/draft-07/schema#', ...node, ...(count > 0 && { definitions }) };
}

/** A copy without the annotations that JSON cannot hold, which valibot's converter and zod's metadata leave in. */
function asJson(node: Node): Node {
  const isLost = (key: string, value: unknown): boolean =>
    typeof value === 'bigint' || (['default', 'examples'].includes(key) && !attempt(() => JSON.stringify(value)));
  return JSON.parse(JSON.stringify(node, (key, value) => (isLost(key, value) ? undefined : value)));
}

/** The JSON Schema of what a schema takes. Undefined where its validator gives none. */
export function convert(schema: StandardSchema, target: string, options: LibraryOptions = {}): Node | undefined {
  const whole = (): Node | undefined => convertWhole(schema, target, options);
  const converted =
    target === 'draft-07' && isZod(schema) ? (attempt(whole) ?? convertInParts(schema, options)) : whole();
  return isContainer(converted) ? asJson(converted) : undefined;
}
