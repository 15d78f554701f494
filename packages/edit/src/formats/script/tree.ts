import type * as Babel from '@babel/types';
import type { Entry, Node, Range } from '../../tree.ts';
import { Computed } from '../../values.ts';

export interface ScriptNode extends Node {
  /** The value of a scalar. */
  literal?: unknown;
  /** For a method or a shorthand, whose range is the whole entry: the key as it is written. */
  keySource?: string;
}

/** Returns what an expression stands for, such as the value of a constant, or the expression itself. */
export type Unwrap = (expression: Babel.Node) => Babel.Node;

export const rangeOf = (node: Babel.Node): Range => ({ start: node.start as number, end: node.end as number });

/** Finds the data in an expression. Whatever would have to be run becomes a scalar that is `Computed`. */
export function buildTree(text: string, expression: Babel.Node, unwrap?: Unwrap): ScriptNode {
  const sourceOf = (node: Babel.Node): string => text.slice(node.start as number, node.end as number);
  const computed = (node: Babel.Node): ScriptNode => scalar(node, new Computed(sourceOf(node)));

  function build(outer: Babel.Node): ScriptNode {
    const node = unwrap?.(outer) ?? outer;
    if (node.type === 'ObjectExpression') {
      return { kind: 'object', ...rangeOf(node), entries: node.properties.map(buildProperty) };
    }
    if (node.type === 'ArrayExpression' && node.elements.every((item) => item !== null)) {
      const entries = node.elements.map((item) => ({ ...rangeOf(item), value: build(item) }));
      return { kind: 'array', ...rangeOf(node), entries };
    }
    const literal = literalOf(node);
    return literal === undefined ? computed(outer) : scalar(node, literal);
  }

  function buildProperty(property: Babel.ObjectExpression['properties'][number]): Entry<ScriptNode> {
    const key = property.type === 'SpreadElement' ? undefined : keyOf(property.key, property.computed);
    // In code, unlike in JSON, a plain `__proto__` key sets the prototype.
    const setsPrototype = unwrap && key === '__proto__' && property.type === 'ObjectProperty' && !property.computed;
    if (key === undefined || setsPrototype || property.type === 'SpreadElement') {
      return { ...rangeOf(property), value: computed(property) };
    }
    const keySource = property.computed ? `[${sourceOf(property.key)}]` : sourceOf(property.key);
    const value = property.type === 'ObjectMethod' ? computed(property) : build(property.value);
    if (value.start === property.start) return { ...rangeOf(property), key, value: { ...value, keySource } };
    return { ...rangeOf(property), key, keyEnd: property.key.end as number, value };
  }

  return { ...build(expression), isRoot: true };
}

const scalar = (node: Babel.Node, literal: unknown): ScriptNode => ({
  kind: 'scalar',
  ...rangeOf(node),
  entries: [],
  literal,
});

/** The name that a key or a member access has without running anything. */
export function keyOf(key: Babel.Node, isComputed: boolean): string | undefined {
  if (key.type === 'Identifier' && !isComputed) return key.name;
  const literal = literalOf(key);
  return literal === undefined ? undefined : String(literal);
}

function literalOf(node: Babel.Node): unknown {
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'NullLiteral':
      return null;
    case 'BigIntLiteral':
      return BigInt(node.value);
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined;
    case 'Identifier':
      return node.name === 'NaN' || node.name === 'Infinity' ? Number(node.name) : undefined;
    case 'UnaryExpression': {
      const operand = literalOf(node.argument);
      if (node.operator === '-' && (typeof operand === 'number' || typeof operand === 'bigint')) return -operand;
      return node.operator === '+' && typeof operand === 'number' ? operand : undefined;
    }
    default:
      return undefined;
  }
}

/** The data of a tree. A spread gets a key that no config has, so that losing it would be noticed. */
export function dataOf(node: ScriptNode): unknown {
  if (node.kind === 'scalar') return node.literal;
  if (node.kind === 'array') return node.entries.map((entry) => dataOf(entry.value));
  const nameOf = ({ key, value }: Entry<ScriptNode>): string => key ?? `\0${(value.literal as Computed).source}`;
  return Object.fromEntries(node.entries.map((entry) => [nameOf(entry), dataOf(entry.value)]));
}
