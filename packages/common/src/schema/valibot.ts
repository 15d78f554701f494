import type { Extras, Node } from './shape.ts';

/** The properties that valibot's API reference lists for its schemas. */
export interface ValibotSchema {
  type: string;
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

function levelOf(schema: ValibotSchema): Node {
  const { type, entries, wrapped, options = [], items, rest, getter } = schema;
  if (wrapped) {
    const hasDefault = !['undefined', 'function'].includes(typeof schema.default);
    return { anyOf: [wrapped], nullable: type.startsWith('null'), ...(hasDefault && { default: schema.default }) };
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
  return ['string', 'number', 'boolean', 'null'].includes(type) ? { type } : {};
}

/** Describes one level of a valibot schema as JSON Schema, which valibot gives only through another package. */
export const fromValibot = (schema: object): Node => ({
  ...levelOf(schema as ValibotSchema),
  ...extrasOfValibot(schema as ValibotSchema),
});
