import type { Node } from './shape.ts';

/** The properties that valibot's API reference lists for its schemas. */
interface ValibotSchema {
  type: string;
  entries?: Record<string, unknown>;
  wrapped?: unknown;
  options?: unknown[];
  literal?: unknown;
  item?: unknown;
  items?: unknown[];
  key?: unknown;
  value?: unknown;
  rest?: unknown;
  getter?(input: unknown): unknown;
}

const NULL: ValibotSchema = { type: 'null' };

/** Describes one level of a valibot schema as JSON Schema, which valibot gives only through another package. */
export function fromValibot(schema: object): Node {
  const {
    type,
    entries,
    wrapped,
    options = [],
    literal,
    item,
    items,
    key,
    value,
    rest,
    getter,
  } = schema as ValibotSchema;
  if (wrapped) return { anyOf: /^null/.test(type) ? [wrapped, NULL] : [wrapped] };
  if (entries) return { type: 'object', properties: entries, additionalProperties: rest };
  if (items) return { type: 'array', prefixItems: items, items: rest };
  if (type === 'array') return { type, items: item };
  if (type === 'record') return { type: 'object', propertyNames: key, additionalProperties: value };
  if (type === 'literal') return { const: literal };
  if (type === 'picklist' || type === 'enum') return { enum: options };
  if (['union', 'variant', 'intersect'].includes(type)) return { anyOf: options };
  // A getter that takes the input may need it.
  if (type === 'lazy' && getter?.length === 0) return { anyOf: [getter(undefined)] };
  return ['string', 'number', 'bigint', 'boolean', 'null'].includes(type) ? { type } : {};
}
