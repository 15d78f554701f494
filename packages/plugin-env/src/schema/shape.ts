/** What a schema knows about one place in a config. */
export interface SchemaShape {
  /** The declared keys, in all alternatives. */
  keys: string[];
  /** JSON Schema's type names, and `any` for an alternative that names none. Empty where nothing is known. */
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

/** Turns a reference or a validator's own schema into a node. */
export type Resolve = (schema: object) => Node;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

export const typeOf = (value: unknown): string =>
  Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value;

const valuesOf = (node: Node): unknown[] => node.enum ?? ('const' in node ? [node.const] : []);
const branchesOf = (node: Node): unknown[] => [node.anyOf ?? [], node.oneOf ?? [], node.allOf ?? []].flat();

function typesOf(node: Node): string[] {
  const implied = node.properties ? ['object'] : valuesOf(node).map(typeOf);
  const types = node.type ? [node.type].flat() : implied;
  if (types.length === 0 && branchesOf(node).length === 0) return ['any'];
  return node.nullable ? [...types, 'null'] : types;
}

function matches(pattern: string, key: string): boolean {
  try {
    return new RegExp(pattern, 'u').test(key);
  } catch {
    return false;
  }
}

function childrenOf(node: Node, key: string | number): unknown[] {
  const name = String(key);
  if (node.properties && Object.hasOwn(node.properties, name)) return [node.properties[name]];
  if ((node.items || node.prefixItems) && /^\d+$/.test(name)) {
    const [leading, rest] = Array.isArray(node.items)
      ? [node.items, node.additionalItems]
      : [node.prefixItems, node.items];
    return [leading?.[Number(name)] ?? rest];
  }
  const patterned = Object.entries(node.patternProperties ?? {}).filter(([pattern]) => matches(pattern, name));
  return patterned.length > 0 ? patterned.map(([, child]) => child) : [node.additionalProperties];
}

export function shapeFrom(schemas: unknown[], resolve: Resolve): SchemaShape {
  const waiting = new Set(schemas.filter(isObject));
  const nodes: Node[] = [];
  // The loop also meets what it adds, and a set ends a cycle of references.
  for (const schema of waiting) {
    const node = resolve(schema);
    nodes.push(node);
    for (const branch of branchesOf(node).filter(isObject)) waiting.add(branch);
  }
  const keysOf = ({ properties = {}, propertyNames }: Node): string[] => [
    ...Object.keys(properties),
    ...(propertyNames ? shapeFrom([propertyNames], resolve).values.map(String) : []),
  ];
  return {
    keys: [...new Set(nodes.flatMap(keysOf))],
    types: [...new Set(nodes.flatMap(typesOf))],
    values: nodes.flatMap(valuesOf),
    nodes,
    at: (key) =>
      shapeFrom(
        nodes.flatMap((node) => childrenOf(node, key)),
        resolve,
      ),
  };
}
