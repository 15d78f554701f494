// What a script imports, by `import` or by `require`.
import type * as Babel from '@babel/types';
import { bare, dottedName, keyOf, literalOf } from '../ast.ts';

export interface Imported {
  from: string;
  /** The name of the export: `default` also for a whole `require`, and `*` for a namespace. */
  name: string;
}

/** The module that `require('name')` names. */
export function requiredBy(outer: Babel.Node | null | undefined): string | undefined {
  const node = outer && bare(outer);
  if (node?.type !== 'CallExpression' || dottedName(node.callee) !== 'require') return undefined;
  const from = node.arguments[0] && literalOf(node.arguments[0]);
  return typeof from === 'string' ? from : undefined;
}

/** By local name. Types are left out, as code cannot use them. */
export function importedBy(statement: Babel.Statement): [string, Imported][] {
  if (statement.type === 'VariableDeclaration') return statement.declarations.flatMap(requiredIn);
  const from = (specifierOf(statement) as Babel.StringLiteral | undefined)?.value;
  if (from === undefined) return [];
  if (statement.type === 'TSImportEqualsDeclaration') return [[statement.id.name, { from, name: 'default' }]];
  if (statement.type !== 'ImportDeclaration' || statement.importKind === 'type') return [];
  return statement.specifiers.flatMap((specifier): [string, Imported][] => {
    const local = specifier.local.name;
    if (specifier.type === 'ImportDefaultSpecifier') return [[local, { from, name: 'default' }]];
    if (specifier.type === 'ImportNamespaceSpecifier') return [[local, { from, name: '*' }]];
    return specifier.importKind === 'type' ? [] : [[local, { from, name: keyOf(specifier.imported, false) as string }]];
  });
}

function requiredIn({ id, init }: Babel.VariableDeclarator): [string, Imported][] {
  const member = init?.type === 'MemberExpression' ? init : undefined;
  const from = requiredBy(member?.object ?? init);
  const name = member ? keyOf(member.property, member.computed) : 'default';
  if (from === undefined || name === undefined) return [];
  if (id.type === 'Identifier') return [[id.name, { from, name }]];
  if (id.type !== 'ObjectPattern' || member) return [];
  return id.properties.flatMap((property): [string, Imported][] => {
    if (property.type === 'RestElement' || property.value.type !== 'Identifier') return [];
    return [[property.value.name, { from, name: keyOf(property.key, property.computed) ?? '' }]];
  });
}

/** The `require` at the start of `require('a')`, `require('a').b` or `require('a').b()`. */
export function requireIn(outer: Babel.Node | null | undefined): Babel.CallExpression | undefined {
  const node = outer && bare(outer);
  if (node?.type === 'MemberExpression') return requireIn(node.object);
  if (node?.type !== 'CallExpression') return undefined;
  return requiredBy(node) === undefined ? requireIn(node.callee) : node;
}

/** The string in a statement that names the module which it loads. */
export function specifierOf(node: Babel.Statement): Babel.Node | undefined {
  if (node.type === 'ImportDeclaration') return node.source;
  if (node.type === 'TSImportEqualsDeclaration' && node.moduleReference.type === 'TSExternalModuleReference') {
    return node.moduleReference.expression;
  }
  if (node.type === 'ExpressionStatement') return requireIn(node.expression)?.arguments[0];
  return node.type === 'VariableDeclaration' ? requireIn(node.declarations[0]?.init)?.arguments[0] : undefined;
}
