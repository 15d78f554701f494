import type * as Babel from '@babel/types';
import { keyOf } from './tree.ts';

/** A place where code reads a top-level name, or `module.exports`. */
export interface Reference {
  node: Babel.Node;
  /** The property that it goes on to, as in `config.port`. */
  key?: string;
}

export const MODULE_EXPORTS = 'module.exports';

export function isModuleExports(node: Babel.Node): boolean {
  if (node.type !== 'MemberExpression' || node.object.type !== 'Identifier') return false;
  return node.object.name === 'module' && keyOf(node.property, node.computed) === 'exports';
}

/** Every reference in a program, by name. The same walk collects the strings, which show the quote in use. */
export function findReferences(program: Babel.Program): { byName: Map<string, Reference[]>; strings: Babel.Node[] } {
  const byName = new Map<string, Reference[]>();
  const strings: Babel.Node[] = [];

  function visit(node: Babel.Node, hidden: string[], key?: string): void {
    if (node.type === 'StringLiteral' || node.type === 'DirectiveLiteral') strings.push(node);
    const name = node.type === 'Identifier' ? node.name : isModuleExports(node) && MODULE_EXPORTS;
    if (name) {
      if (hidden.includes(name)) return;
      if (!byName.has(name)) byName.set(name, []);
      byName.get(name)?.push({ node, key });
      return;
    }
    const declared = declaredIn(node);
    const inner = declared.length > 0 ? [...hidden, ...declared] : hidden;
    const isMember = node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
    for (const field of Object.keys(node)) {
      const content: unknown = node[field as keyof Babel.Node];
      if (typeof content !== 'object' || !holdsReferences(node, field)) continue;
      const member = isMember && field === 'object' ? keyOf(node.property, node.computed) : undefined;
      for (const child of Array.isArray(content) ? content : [content]) if (child?.type) visit(child, inner, member);
    }
  }

  visit(program, []);
  return { byName, strings };
}

/** Types, the names of properties, and what is being declared or exported by name read no value. */
function holdsReferences(node: Babel.Node, field: string): boolean {
  if (node.type === 'TSTypeAliasDeclaration' || node.type === 'TSInterfaceDeclaration') return false;
  if (field === 'key' || field === 'property') return 'computed' in node && node.computed === true;
  if (field === 'id') return node.type === 'VariableDeclarator' && node.id.type !== 'Identifier';
  return !['typeAnnotation', 'typeParameters', 'returnType', 'label', 'specifiers'].includes(field);
}

/** The names that hide top-level ones inside a function or a block. */
function declaredIn(node: Babel.Node): string[] {
  if ('params' in node && 'body' in node) return node.params.flatMap(namesIn);
  if (node.type !== 'BlockStatement') return [];
  return node.body.flatMap((statement) =>
    statement.type === 'VariableDeclaration' ? statement.declarations.flatMap(({ id }) => namesIn(id)) : [],
  );
}

function namesIn(pattern: Babel.Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'ObjectProperty':
      return namesIn(pattern.value);
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    default:
      return [];
  }
}
