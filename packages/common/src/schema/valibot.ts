import { attempt } from '../calls.ts';
import type { Extras, Node } from './shape.ts';

/** The properties that valibot's API reference lists for its schemas. */
export interface ValibotSchema {
  type: string;
  async: boolean;
  /** The schema itself, then its actions. */
  pipe?: { type: string; description?: string; pipe?: ValibotSchema['pipe'] }[];
  entries?: Record<string, ValibotSchema>;
  wrapped?: unknown;
  default?: unknown;
  options?: unknown[];
  literal?: unknown;
  item?: unknown;
  items?: unknown[];
  key?: unknown;
  value?: unknown;
  rest?: unknown;
  getter?(input: unknown): unknown;
}

export const isValibot = (schema: object): schema is ValibotSchema => 'kind' in schema && 'reference' in schema;

const isOptional = ({ type }: ValibotSchema): boolean => ['optional', 'exact_optional', 'nullish'].includes(type);

export function extrasOfValibot({ type }: ValibotSchema): Extras {
  return type === 'object' ? { dropsUnknownKeys: true } : type === 'bigint' ? { type } : {};
}

function defaultOf({ default: given, async }: ValibotSchema): unknown {
  if (typeof given !== 'function') return given;
  return async ? undefined : attempt(() => given());
}

const actionsOf = ({ pipe = [] }: Pick<ValibotSchema, 'pipe'>): NonNullable<ValibotSchema['pipe']> =>
  pipe.flatMap((action) => (action.pipe ? actionsOf(action) : action));

function levelOf(schema: ValibotSchema): Node {
  const { type, entries, wrapped, options = [], items, rest, getter } = schema;
  if (wrapped) {
    return { anyOf: [wrapped], nullable: type.startsWith('null'), default: defaultOf(schema) };
  }
  if (entries) {
    const required = Object.keys(entries).filter((key) => !isOptional(entries[key] as ValibotSchema));
    const additionalProperties = type === 'strict_object' ? false : rest;
    return { type: 'object', properties: entries, required, additionalProperties };
  }
  if (items) return { type: 'array', prefixItems: items, items: rest };
  if (type === 'array') return { type, items: schema.item };
  if (type === 'record') return { type: 'object', propertyNames: schema.key, additionalProperties: schema.value };
  if (type === 'literal') return { const: schema.literal };
  if (type === 'picklist' || type === 'enum') return { enum: options };
  if (type === 'union' || type === 'variant') return { anyOf: options };
  if (type === 'intersect') return { allOf: options };
  // A getter that takes the input may need it.
  if (type === 'lazy' && getter?.length === 0) return { anyOf: [getter(undefined)] };
  if (type === 'number' && actionsOf(schema).some((action) => action.type === 'integer')) return { type: 'integer' };
  return ['string', 'number', 'boolean', 'null'].includes(type) ? { type } : {};
}

/** Describes one level of a valibot schema as JSON Schema, which valibot gives only through another package. */
export const fromValibot = (schema: object): Node => ({
  ...levelOf(schema as ValibotSchema),
  ...extrasOfValibot(schema as ValibotSchema),
  description: actionsOf(schema).findLast(({ type }) => type === 'description')?.description,
});
