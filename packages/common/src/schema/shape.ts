import { attempt } from '../calls.ts';
import { isIndex } from '../key-paths.ts';
import { isContainer } from '../values.ts';

/** What a schema knows about one place in a config. */
export interface SchemaShape {
  /** The declared keys, in all alternatives. */
  keys: string[];
  /** JSON Schema's type names, `bigint`, and `any` for an alternative that names none. Empty where nothing is known. */
  types: string[];
  /** The values that an enum or literal allows. */
  values: unknown[];
  /** The JSON Schemas that apply here, with each reference and alternative as one of its own. */
  nodes: Node[];
  /** The shape of a property, of a record's values or of an array's items. */
  at(key: string | number): SchemaShape;
}

/** A JSON Schema. The keywords that tell keys and types are listed. */
export interface Node {
  $ref?: string;
  type?: string | string[];
  nullable?: boolean;
  enum?: unknown[];
  const?: unknown;
  anyOf?: unknown[];
  oneOf?: unknown[];
  allOf?: unknown[];
  properties?: Record<string, unknown>;
  patternProperties?: Record<string, unknown>;
  additionalProperties?: unknown;
  propertyNames?: unknown;
  items?: unknown;
  prefixItems?: unknown[];
  additionalItems?: unknown;
  [keyword: string]: unknown;
}

/** What a validator knows beyond JSON Schema. */
export interface Extras extends Node {
  /** The value is converted before it is checked, so that it may have any type. */
  convertsInput?: true;
  dropsUnknownKeys?: true;
}

/** Turns a reference or a validator's own schema into a node. */
export type Resolve = (schema: object) => Node;

export const typeOf = (value: unknown): string =>
  Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value;

const valuesOf = (node: Node): unknown[] => node.enum ?? ('const' in node ? [node.const] : []);
const alternativesOf = (node: Node): unknown[] => [...(node.anyOf ?? []), ...(node.oneOf ?? [])];

function ownTypesOf(node: Node): string[] {
  if (node.type) return [node.type].flat();
  return node.properties ? ['object'] : valuesOf(node).map(typeOf);
}

/** `nodes` has each schema that is reachable from this one. `outer` ends a cycle. */
function typesOf(schema: unknown, nodes: Map<unknown, Node>, outer: unknown[] = []): string[] {
  const node = nodes.get(schema);
  if (!node || outer.includes(schema)) return [];
  const inner = (branch: unknown): string[] => typesOf(branch, nodes, [...outer, schema]);
  const demands = [ownTypesOf(node), alternativesOf(node).flatMap(inner), ...(node.allOf ?? []).map(inner)];
  const named = demands.filter((types) => types.some((type) => type !== 'any'));
  const takesNothing = isContainer(node.not) && Object.keys(node.not).length === 0;
  const types = named.find((some) => !some.includes('any')) ?? named[0] ?? (takesNothing ? [] : ['any']);
  return [...types, ...(node.nullable ? ['null'] : []), ...(node.convertsInput ? ['any'] : [])];
}

function childrenOf(node: Node, key: string | number): unknown[] {
  const name = String(key);
  if (node.properties && Object.hasOwn(node.properties, name)) return [node.properties[name]];
  if ((node.items || node.prefixItems) && isIndex(name)) {
    const [leading, rest] = Array.isArray(node.items)
      ? [node.items, node.additionalItems]
      : [node.prefixItems, node.items];
    return [leading?.[Number(name)] ?? rest];
  }
  const patterned = Object.entries(node.patternProperties ?? {}).filter(([pattern]) =>
    attempt(() => new RegExp(pattern, 'u').test(name)),
  );
  return patterned.length > 0 ? patterned.map(([, child]) => child) : [node.additionalProperties];
}

export function shapeFrom(schemas: unknown[], resolve: Resolve): SchemaShape {
  const waiting = new Set(schemas.filter(isContainer));
  const resolved = new Map<unknown, Node>();
  // The loop also meets what it adds, and a set ends a cycle of references.
  for (const schema of waiting) {
    const node = resolve(schema);
    resolved.set(schema, node);
    for (const branch of [...alternativesOf(node), ...(node.allOf ?? [])].filter(isContainer)) waiting.add(branch);
  }
  const nodes = [...resolved.values()];
  const keysOf = ({ properties = {}, propertyNames }: Node): string[] => [
    ...Object.keys(properties),
    ...(propertyNames ? shapeFrom([propertyNames], resolve).values.map(String) : []),
  ];
  const children = new Map<string | number, SchemaShape>();
  return {
    keys: [...new Set(nodes.flatMap(keysOf))],
    types: [...new Set(schemas.flatMap((schema) => typesOf(schema, resolved)))],
    values: nodes.flatMap(valuesOf),
    nodes,
    at(key) {
      const child =
        children.get(key) ??
        shapeFrom(
          nodes.flatMap((node) => childrenOf(node, key)),
          resolve,
        );
      // A record takes keys without end, and a shape lives as long as its schema.
      if (nodes.some(({ properties }) => properties && Object.hasOwn(properties, key))) children.set(key, child);
      return child;
    },
  };
}

/** The types of which the schema takes more than the values that it lists. */
export function openTypesOf({ types, values, nodes }: SchemaShape): string[] {
  const open = nodes.filter((node) => valuesOf(node).length === 0).flatMap(ownTypesOf);
  return types.filter((type) => values.length === 0 || open.includes(type));
}

/** What becomes of a key that the shape does not declare. In a union, the most lenient alternative decides. */
export function unknownKeysOf({ types, nodes }: SchemaShape): 'refused' | 'dropped' | 'kept' {
  if (types.length === 0 || types.includes('any')) return 'kept';
  const objects = nodes.filter((node) => ownTypesOf(node).includes('object'));
  // A record with a fixed set of keys declares them all.
  const isClosed = ({ additionalProperties, patternProperties, propertyNames }: Node): boolean =>
    (additionalProperties === false && !patternProperties) || valuesOf(Object(propertyNames)).length > 0;
  const open = objects.filter((node) => !isClosed(node));
  if (open.length === 0) return 'refused';
  return open.every((node) => node.dropsUnknownKeys) ? 'dropped' : 'kept';
}
