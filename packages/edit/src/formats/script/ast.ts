// Small questions about Babel's nodes.
import type * as Babel from '@babel/types';
import type { Range } from '../../tree.ts';

export const rangeOf = (node: Babel.Node): Range => ({ start: node.start as number, end: node.end as number });

const FUNCTIONS = new Set([
  'ArrowFunctionExpression',
  'FunctionExpression',
  'FunctionDeclaration',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
]);
const TRANSPARENT = new Set([
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
  'TSNonNullExpression',
]);

export const isFunction = (node: Babel.Node): node is Babel.Function => FUNCTIONS.has(node.type);

/** Parentheses and casts, which leave a value as it is. */
export const isTransparent = (node: Babel.Node): node is Babel.ParenthesizedExpression => TRANSPARENT.has(node.type);

export const bare = (node: Babel.Node): Babel.Node => (isTransparent(node) ? bare(node.expression) : node);

export function isModuleExports(node: Babel.Node): boolean {
  if (node.type !== 'MemberExpression' || node.object.type !== 'Identifier') return false;
  return node.object.name === 'module' && keyOf(node.property, node.computed) === 'exports';
}

/** `a` or `a.b.c`, for a name or a chain of property accesses. */
export function dottedName(outer: Babel.Node): string | undefined {
  const node = bare(outer);
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'MetaProperty') return 'import.meta';
  if (node.type !== 'MemberExpression') return undefined;
  const [owner, key] = [dottedName(node.object), keyOf(node.property, node.computed)];
  return owner && key && `${owner}.${key}`;
}

/** The name that a key or a member access has without running anything. */
export function keyOf(key: Babel.Node, isComputed: boolean): string | undefined {
  if (key.type === 'Identifier' && !isComputed) return key.name;
  const literal = literalOf(key);
  return literal === undefined ? undefined : String(literal);
}

export function literalOf(node: Babel.Node): unknown {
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

interface Declared {
  name: string;
  /** The way to its value within that of the pattern. A key is undefined where it is not known. */
  keys: (string | undefined)[];
}

/** The variables that a pattern declares. */
export function declaredIn(pattern: Babel.Node | null | undefined, keys: Declared['keys'] = []): Declared[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [{ name: pattern.name, keys }];
    case 'AssignmentPattern':
      return declaredIn(pattern.left, keys);
    case 'RestElement':
      return declaredIn(pattern.argument, keys);
    case 'ObjectProperty':
      return declaredIn(pattern.value, [...keys, keyOf(pattern.key, pattern.computed)]);
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) => declaredIn(property, keys));
    case 'ArrayPattern':
      return pattern.elements.flatMap((item, index) =>
        declaredIn(item, [...keys, item?.type === 'RestElement' ? undefined : String(index)]),
      );
    default:
      return [];
  }
}

export const namesIn = (pattern: Babel.Node | null | undefined): string[] =>
  declaredIn(pattern).map(({ name }) => name);

const NO_VALUES = new Set(['loc', 'extra', 'typeAnnotation', 'typeParameters', 'returnType', 'label', 'exported']);

/** The nodes inside one that can use a value. Types, property names and names being declared use none. */
export function childrenOf(node: Babel.Node): Babel.Node[] {
  if (node.type === 'ObjectProperty') return node.computed ? [node.key, node.value] : [node.value];
  if (/^(TSTypeAlias|TSInterface|Import)Declaration$/.test(node.type)) return [];
  if (node.type === 'ExportSpecifier') return keyOf(node.exported, false) === 'default' ? [node.local] : [];
  const children: Babel.Node[] = [];
  for (const field of Object.keys(node)) {
    const content: unknown = node[field as keyof Babel.Node];
    if (typeof content !== 'object' || NO_VALUES.has(field)) continue;
    if ((field === 'key' || field === 'property') && !('computed' in node && node.computed)) continue;
    if (field === 'id' && (content as Babel.Node | null)?.type === 'Identifier') continue;
    for (const child of Array.isArray(content) ? content : [content]) if (child?.type) children.push(child);
  }
  return children;
}

/** What each `return` of a function gives. A bare `return` is there itself. */
export function resultsOf(node: Babel.Function): Babel.Node[] {
  if (node.generator) return [node.body];
  if (node.body.type !== 'BlockStatement') return [node.body];
  const resultsIn = (part: Babel.Node): Babel.Node[] => {
    if (part.type === 'ReturnStatement') return [part.argument ?? part];
    return isFunction(part) || part.type.endsWith('Expression') ? [] : childrenOf(part).flatMap(resultsIn);
  };
  return resultsIn(node.body);
}

export function soleResult(node: Babel.Function): Babel.Node | undefined {
  const [only, second] = resultsOf(node);
  return second ? undefined : only;
}

/** The expressions of which a condition or `await` gives one. What `&&` gives from its left is falsy, and left out. */
export function branchesOf(node: Babel.Node): Babel.Node[] | undefined {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate];
  if (node.type === 'LogicalExpression') return node.operator === '&&' ? [node.right] : [node.left, node.right];
  return node.type === 'AwaitExpression' ? [node.argument] : undefined;
}

/** The name in a parameter, which may have a default. */
export const parameterName = (node: Babel.Node): Babel.Node => (node.type === 'AssignmentPattern' ? node.left : node);
