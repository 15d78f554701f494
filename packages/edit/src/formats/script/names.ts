// Which declaration each name in a program stands for, and where each is used.
import type * as Babel from '@babel/types';
import type { Range } from '../../tree.ts';
import { bare, childrenOf, isFunction, isModuleExports, isTransparent, keyOf, namesIn, rangeOf } from './ast.ts';
import { type Imported, importedBy } from './imports/imported.ts';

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

export interface Scope extends Range {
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
