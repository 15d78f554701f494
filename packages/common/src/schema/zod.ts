// Reads `_zod.def`, which zod 4 documents for libraries: https://zod.dev/packages/core.
import { attempt } from '../calls.ts';
import { isContainer } from '../values.ts';
import type { Extras, Node } from './shape.ts';

interface Definition {
  type: string;
  coerce?: boolean;
  format?: string;
  defaultValue?: unknown;
  shape?: Record<string, ZodSchema>;
  catchall?: ZodSchema;
  innerType?: ZodSchema;
  in?: ZodSchema;
  out?: ZodSchema;
  element?: ZodSchema;
  items?: ZodSchema[];
  rest?: ZodSchema | null;
  keyType?: ZodSchema;
  valueType?: ZodSchema;
  options?: ZodSchema[];
  left?: ZodSchema;
  right?: ZodSchema;
  getter?(): ZodSchema;
}

export interface ZodSchema {
  _zod: { def: Definition; optin?: string; values?: Set<unknown> };
  meta?(): Node | undefined;
}

export const isZod = (schema: object): schema is ZodSchema => isContainer((schema as ZodSchema)._zod);

const isRequired = ({ _zod }: ZodSchema): boolean => _zod.optin === undefined;
/** `z.coerce.boolean()` does not count: it would read the string "no" as true. */
const isCoerced = ({ coerce, type }: Definition): boolean => coerce === true && type !== 'boolean';
const isPreprocessed = (definition: Definition): boolean => definition.in?._zod.def.type === 'transform';

export function extrasOfZod({ _zod: { def } }: ZodSchema): Extras {
  return {
    ...(def.type === 'bigint' && { type: 'bigint' }),
    ...((isCoerced(def) || isPreprocessed(def)) && { convertsInput: true }),
    ...(def.type === 'object' && !def.catchall && { dropsUnknownKeys: true }),
  };
}

/** Describes one level of a schema as draft-07. `inner` gives what stands for each schema inside it. */
export function fromZod({ _zod: { def, values } }: ZodSchema, inner: (schema: ZodSchema) => unknown): Node {
  const { type, shape, catchall, items, rest, keyType, valueType } = def;
  const isStrict = catchall?._zod.def.type === 'never';
  if (shape) {
    const entries = Object.entries(shape);
    return {
      type: 'object',
      properties: Object.fromEntries(entries.map(([key, schema]) => [key, inner(schema)])),
      required: entries.filter(([, schema]) => isRequired(schema)).map(([key]) => key),
      additionalProperties: isStrict ? false : catchall && inner(catchall),
    };
  }
  if (type === 'record' && keyType && valueType) {
    // A key is a string in JSON, also where zod reads it as a number.
    const keys = keyType._zod.values && [...keyType._zod.values].map(String);
    return { type: 'object', propertyNames: keys && { enum: keys }, additionalProperties: inner(valueType) };
  }
  if (def.element) return { type: 'array', items: inner(def.element) };
  if (items) return { type: 'array', items: items.map(inner), additionalItems: rest ? inner(rest) : false };
  if (def.options) return { anyOf: def.options.map(inner) };
  if (def.left && def.right) return { allOf: [inner(def.left), inner(def.right)] };
  const wrapped = def.innerType ?? def.getter?.() ?? (isPreprocessed(def) ? def.out : def.in);
  if (wrapped && type === 'nullable') return { anyOf: [inner(wrapped), { type: 'null' }] };
  if (wrapped)
    return { allOf: [inner(wrapped)], ...('defaultValue' in def && { default: attempt(() => def.defaultValue) }) };
  if (type === 'number' && def.format?.includes('int')) return { type: 'integer' };
  if (['string', 'number', 'boolean', 'null'].includes(type)) return { type };
  if (type === 'template_literal') return { type: 'string' };
  const literals = [...(values ?? [])].filter((value) => !['undefined', 'bigint'].includes(typeof value));
  if (literals.length > 0) return { enum: literals };
  return type === 'never' ? { not: {} } : {};
}
