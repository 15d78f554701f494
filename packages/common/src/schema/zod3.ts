// zod 3 tells what a schema holds only through the undocumented `_def`, which no longer changes.
import { attempt } from '../calls.ts';
import type { Extras } from './shape.ts';

interface Definition {
  typeName: string;
  description?: string;
  coerce?: boolean;
  checks?: { kind: string }[];
  defaultValue?(): unknown;
  shape?(): Record<string, Zod3Schema>;
  unknownKeys?: 'strict' | 'strip' | 'passthrough';
  catchall?: Zod3Schema;
  innerType?: unknown;
  schema?: unknown;
  effect?: { type: string };
  in?: unknown;
  type?: unknown;
  items?: unknown[];
  rest?: unknown;
  keyType?: unknown;
  valueType?: unknown;
  options?: unknown[];
  left?: unknown;
  right?: unknown;
  value?: unknown;
  values?: object;
  getter?(): unknown;
}

interface Zod3Schema {
  _def: Definition;
}

export const isZod3 = (schema: object): schema is Zod3Schema => Boolean((schema as Zod3Schema)._def?.typeName);

function levelOf(def: Definition): Extras {
  const type = def.typeName.replace('Zod', '').toLowerCase();
  if (def.shape) {
    const properties = def.shape();
    const required = Object.keys(properties).filter(
      (key) => !/Optional|Default|Catch/.test(`${properties[key]?._def.typeName}`),
    );
    const object = { type: 'object', properties, required };
    if (def.catchall?._def.typeName !== 'ZodNever') return { ...object, additionalProperties: def.catchall };
    if (def.unknownKeys === 'strip') return { ...object, dropsUnknownKeys: true };
    return { ...object, additionalProperties: def.unknownKeys !== 'strict' };
  }
  if (type === 'record') return { type: 'object', propertyNames: def.keyType, additionalProperties: def.valueType };
  if (type === 'array') return { type, items: def.type };
  if (def.items) return { type: 'array', prefixItems: def.items, items: def.rest };
  if (def.options) return { anyOf: def.options };
  if (def.left) return { allOf: [def.left, def.right] };
  if (type === 'literal') return { const: def.value };
  if (def.values) return { enum: Object.values(def.values) };
  const converts = ((def.coerce && type !== 'boolean') || def.effect?.type === 'preprocess') && {
    convertsInput: true as const,
  };
  const wrapped = def.innerType ?? def.schema ?? def.in ?? def.type ?? def.getter?.();
  if (wrapped) return { anyOf: [wrapped], nullable: type === 'nullable', ...converts };
  if (def.checks?.some(({ kind }) => kind === 'int')) return { type: 'integer', ...converts };
  return ['string', 'number', 'bigint', 'boolean', 'null'].includes(type) ? { type, ...converts } : {};
}

/** Describes one level of a schema. */
export function fromZod3({ _def: def }: Zod3Schema): Extras {
  return { ...levelOf(def), description: def.description, default: attempt(() => def.defaultValue?.()) };
}
