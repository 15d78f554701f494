// Which declaration or import each name in a program stands for, and where each is used.
import type * as Babel from '@babel/types';
import type { Range } from '../../base/tree.ts';
import {
  bare,
  childrenOf,
  dottedName,
  isFunction,
  isModuleExports,
  isTransparent,
  keyOf,
  literalOf,
  namesIn,
  rangeOf,
} from './ast.ts';

export interface Use extends Range {
  /** It only puts the value into an object or an array. Any other use may change it. */
  isCopy: boolean;
  /** The keys that it assigns to, as far as they are known. None for the variable itself. */
  assigned?: string[];
}

export interface Binding {
  /** Where it is declared. */
  start?: number;
  /** Where its declaration has run, unless it is hoisted. */
  readyAt?: number;
  /** The value that it starts with, or its declaration as a function. */
  init?: Babel.Node;
  /** For a name in a pattern: the value that is taken apart. */
  whole?: Babel.Node;
  isImport?: boolean;
  isConst?: boolean;
  uses: Use[];
}

interface Scope extends Range {
  bindings: Map<string, Binding>;
  outer?: Scope;
  isFunction: boolean;
}

export interface Names {
  top: Scope;
  /** Outer ones first. */
  scopes: Scope[];
  /** By identifier: the scope that it stands in. */
  scopeOf: Map<Babel.Node, Scope>;
  imported: Map<string, Imported>;
  /** The uses of `module.exports`. */
  moduleExports: Use[];
}

const BLOCK = /^(BlockStatement|For(In|Of)?Statement|SwitchStatement|CatchClause)$/;
const NAMED = /^(Function|Class|TS(Enum|Module|ImportEquals|TypeAlias|Interface))Declaration$/;

export function lookUp(scope: Scope | undefined, name: string): Binding | undefined {
  return scope && (scope.bindings.get(name) ?? lookUp(scope.outer, name));
}

export function bindingOf(node: Babel.Node, { scopeOf }: Names): Binding | undefined {
  return node.type === 'Identifier' ? lookUp(scopeOf.get(node), node.name) : undefined;
}

export const scopeAt = (offset: number, { scopes, top }: Names): Scope =>
  scopes.findLast(({ start, end }) => start < offset && offset < end) ?? top;

export const usesBesides = (node: Babel.Node, uses: Use[]): Use[] => uses.filter(({ start }) => start !== node.start);

/** The expression behind any number of variables. */
export function resolve(outer: Babel.Node, names: Names): Babel.Node {
  const init = bindingOf(bare(outer), names)?.init;
  return init ? resolve(init, names) : bare(outer);
}

/** Whether a function stands between a scope and the declaration of a name, so that the order of the text says nothing. */
export function isDeferred(scope: Scope, name: string): boolean {
  return !scope.bindings.has(name) && !!scope.outer && (scope.isFunction || isDeferred(scope.outer, name));
}

const isData = ({ type }: Babel.Node): boolean =>
  type === 'ObjectProperty' || type === 'ObjectExpression' || type === 'ArrayExpression';

export function findNames(root: Babel.Node): Names {
  const top: Scope = { ...rangeOf(root), bindings: new Map(), isFunction: true };
  const imported = new Map(root.type === 'Program' ? root.body.flatMap(importedBy) : []);
  const names: Names = { top, scopes: [], scopeOf: new Map(), imported, moduleExports: [] };
  const uses: [Babel.Node, Use][] = [];
  const ancestors: Babel.Node[] = [];

  function visit(node: Babel.Node, outer: Scope): void {
    if (node.type === 'Identifier') {
      names.scopeOf.set(node, outer);
      uses.push([node, describeUse(node, ancestors)]);
    } else if (isModuleExports(node)) {
      names.moduleExports.push(describeUse(node, ancestors));
    } else if (!node.type.endsWith('Literal') || node.type === 'TemplateLiteral') {
      // Most nodes of a config are data, which declares nothing.
      const scope = isData(node) ? outer : declare(node, outer);
      if (scope !== outer) names.scopes.push(scope);
      ancestors.push(node);
      for (const child of childrenOf(node)) visit(child, scope);
      ancestors.pop();
    }
  }

  visit(root, top);
  // Only now, since a name can be used above its declaration.
  for (const [node, use] of uses) bindingOf(node, names)?.uses.push(use);
  return names;
}

function describeUse(node: Babel.Node, ancestors: Babel.Node[]): Use {
  const keys: (string | undefined)[] = [];
  const depth = ancestors.findLastIndex((outer) => {
    if (outer.type !== 'MemberExpression' || outer.object.start !== node.start) return !isTransparent(outer);
    keys.push(keyOf(outer.property, outer.computed));
    return false;
  });
  const [parent, grandparent] = [ancestors[depth], ancestors[depth - 1]];
  const isInLiteral = /^(ObjectProperty|ArrayExpression|SpreadElement)$/.test(parent?.type ?? '');
  const isTarget = parent?.type === 'AssignmentExpression' && parent.left.start === node.start;
  return {
    ...rangeOf(node),
    isCopy: isInLiteral && grandparent?.type !== 'ObjectPattern',
    assigned: isTarget ? (keys.slice(0, [...keys, undefined].indexOf(undefined)) as string[]) : undefined,
  };
}

/** Adds the names that a node declares, and gives the scope inside it. */
function declare(node: Babel.Node, outer: Scope): Scope {
  const add = ({ bindings }: Scope, name: string, facts: Partial<Binding> = {}): void => {
    // Only a type can share its name with a constant. Any other name that is declared twice has no one value.
    const isRepeated = bindings.has(name) && !facts.isConst;
    if (!isRepeated || !node.type.startsWith('TS')) {
      bindings.set(name, { start: rangeOf(node).start, uses: [], ...(!isRepeated && facts) });
    }
  };
  if (node.type === 'VariableDeclaration') {
    let home = outer;
    while (node.kind === 'var' && !home.isFunction) home = home.outer as Scope;
    for (const declarator of node.declarations) {
      const { id, init } = declarator;
      const facts = {
        [id.type === 'Identifier' ? 'init' : 'whole']: init ?? undefined,
        readyAt: rangeOf(declarator).end,
      };
      for (const name of namesIn(id)) add(home, name, { ...facts, isConst: node.kind === 'const' });
    }
  }
  if (node.type === 'ImportDeclaration')
    for (const { local } of node.specifiers) add(outer, local.name, { isImport: true });
  if (NAMED.test(node.type) && 'id' in node && node.id?.type === 'Identifier') {
    const isImport = node.type === 'TSImportEqualsDeclaration';
    const readyAt = /^(Class|TSEnum)/.test(node.type) ? rangeOf(node).end : 0;
    add(outer, node.id.name, { init: isFunction(node) ? node : undefined, isImport, readyAt });
  }
  if (!isFunction(node) && !BLOCK.test(node.type)) return outer;
  const inner: Scope = { ...rangeOf(node), bindings: new Map(), outer, isFunction: isFunction(node) };
  const parameters = isFunction(node) ? node.params : node.type === 'CatchClause' ? [node.param] : [];
  for (const name of parameters.flatMap(namesIn)) add(inner, name);
  return inner;
}

interface Imported {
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
