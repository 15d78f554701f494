// Parses with Babel, and answers small questions about its nodes.

import type { ParserOptions, ParserPlugin } from '@babel/parser';
import type * as Babel from '@babel/types';
import type { Expression, File } from '@babel/types';
import { attempt } from '@proloader/common/calls';
import { CORRECT_BY_HAND, Refusal } from '../../base/refusal.ts';
import type { Range } from '../../base/tree.ts';
import type { Format } from '../../base/types.ts';

export const languageOf = (format: Format): string => (format === 'ts' ? 'TypeScript' : 'JavaScript');

const babel = () => require('@babel/parser') as typeof import('@babel/parser');

/** `<T>value` and JSX exclude each other, so TypeScript may need either reading. */
function inEitherReading<Result>(
  format: Format,
  subject: 'it' | 'the code',
  parse: (options: ParserOptions) => Result,
): Result {
  const parseWith = (...dialect: ParserPlugin[]): Result =>
    parse({
      attachComment: false,
      // Parentheses must be in the range of an entry, or removing it would leave them behind.
      createParenthesizedExpressions: true,
      plugins: [...dialect, 'decorators-legacy', 'decoratorAutoAccessors', 'deprecatedImportAssert'],
    });
  try {
    return parseWith(format === 'ts' ? 'typescript' : 'jsx');
  } catch (error) {
    const withJsx = format === 'ts' && attempt(() => parseWith('typescript', 'jsx'));
    if (withJsx) return withJsx;
    const { message, pos } = error as Error & { pos?: number };
    const reason = `${subject} is not valid ${languageOf(format)} (${message.replace(/\.? \(\d+:\d+\)$/, '')})`;
    const details =
      subject === 'it' ? { offset: pos, advice: CORRECT_BY_HAND } : { advice: 'Correct the argument of code().' };
    throw new Refusal(reason, details);
  }
}

export function parseFile(text: string, format: Format): File {
  const settings = { sourceType: 'unambiguous', allowReturnOutsideFunction: true } as const;
  return inEitherReading(format, 'it', (options) => babel().parse(text, { ...options, ...settings }));
}

/** One expression that can stand between two commas. */
export function parseCode(source: string, format: Format = 'ts'): Expression {
  const parsed = inEitherReading(format, 'the code', (options) =>
    babel().parseExpression(source, { ...options, sourceType: 'module' }),
  );
  if (parsed.type === 'SequenceExpression') throw new Refusal('the code is more than one expression');
  const { type, end } = parsed.comments?.at(-1) ?? {};
  if (type === 'CommentLine' && end === source.length) throw new Refusal('its comment would hide the rest of the line');
  if (source.startsWith('#!')) throw new Refusal('the code starts with "#!"');
  return parsed;
}

export function isVariableName(name: unknown): boolean {
  if (typeof name !== 'string' || !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)) return false;
  return attempt(() => parseFile(`import ${name} from ''`, 'js')) !== undefined;
}

export const rangeOf = (node: Babel.Node): Range => ({ start: node.start as number, end: node.end as number });

export const sourceOf = (text: string, node: Babel.Node): string =>
  text.slice(node.start as number, node.end as number);

const FUNCTION = /^(ArrowFunctionExpression|Function(Expression|Declaration)|(Object|Class|ClassPrivate)Method)$/;
const TRANSPARENT = /^((Parenthesized|TSAs|TSSatisfies|TSNonNull)Expression|TSTypeAssertion)$/;

export const isFunction = (node: Babel.Node): node is Babel.Function => FUNCTION.test(node.type);

/** Parentheses and casts, which leave a value as it is. */
export const isTransparent = (node: Babel.Node): node is Babel.ParenthesizedExpression => TRANSPARENT.test(node.type);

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

/** The last name in `a` or `a.b.c`. */
export function lastName(outer: Babel.Node): string {
  const node = bare(outer);
  return (node.type === 'MemberExpression' ? keyOf(node.property, node.computed) : keyOf(node, false)) ?? '';
}

/** The variables that a pattern declares. */
export function namesIn(pattern: Babel.Node | null | undefined): string[] {
  if (pattern?.type === 'Identifier') return [pattern.name];
  if (pattern?.type === 'AssignmentPattern') return namesIn(pattern.left);
  return pattern ? childrenOf(pattern).flatMap(namesIn) : [];
}

const NO_VALUES = new Set(['loc', 'extra', 'typeAnnotation', 'typeParameters', 'returnType', 'label', 'exported']);

/** The nodes inside one that can use a value. Types, property names and names being declared use none. */
export function childrenOf(node: Babel.Node): Babel.Node[] {
  if (node.type === 'ObjectExpression') return node.properties;
  if (node.type === 'ArrayExpression') return node.elements.filter((item) => item !== null);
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

/** What a function gives, if it has one `return` and always reaches it. */
export function soleResult({ body, generator }: Babel.Function): Babel.Node | undefined {
  if (body.type !== 'BlockStatement') return body;
  const returnsIn = (node: Babel.Node): Babel.ReturnStatement[] =>
    node.type === 'ReturnStatement' ? [node] : isFunction(node) ? [] : childrenOf(node).flatMap(returnsIn);
  const [only, second] = returnsIn(body);
  return only && !second && !generator && body.body.includes(only) ? (only.argument ?? undefined) : undefined;
}

/** The expressions of which a condition or `await` gives one. What `&&` gives from its left is falsy, and left out. */
export function branchesOf(node: Babel.Node): Babel.Node[] | undefined {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate];
  if (node.type === 'LogicalExpression') return node.operator === '&&' ? [node.right] : [node.left, node.right];
  return node.type === 'AwaitExpression' ? [node.argument] : undefined;
}
