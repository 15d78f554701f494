// Works out which declaration each name in a program stands for.
import type * as Babel from '@babel/types';
import type { Range } from '../../tree.ts';
import { childrenOf, declaredIn, isFunction, isModuleExports, namesIn, parameterName, rangeOf } from './ast.ts';
import { describeUse, type Reference } from './references.ts';

export interface Binding {
  name: string;
  /** Where it is declared. */
  start?: number;
  /** The value that it starts with, or its declaration as a function or class. */
  init?: Babel.Node;
  /** For a name in a pattern: the value that is taken apart, and the keys that lead to this part. */
  destructured?: { from: Babel.Node; keys: (string | undefined)[] };
  isConst?: boolean;
  /** Where its declaration has run, unless it is hoisted. */
  readyAt?: number;
  /** For a parameter of a function that is called only once: what it is given. */
  argument?: Babel.Node;
  references: Reference[];
}

export interface Scope {
  bindings: Map<string, Binding>;
  outer?: Scope;
  isFunction: boolean;
  /** The names that `arguments` reaches here. An arrow function has those of the function around it. */
  parameters?: string[];
}

/** Where an expression stands in the text as it was parsed. */
export interface Place {
  scope: Scope;
  start: number;
}

export interface Scopes {
  top: Scope;
  moduleExports: Binding;
  exports: Binding;
  /** The identifiers that are read before their variable has its value. */
  early: Set<Babel.Node>;
  /** By identifier: the scope that it stands in. */
  scopeOf: Map<Babel.Node, Scope>;
  /** The scopes of functions and blocks, with their ranges. */
  locals: (Range & { scope: Scope })[];
}

const BLOCK = /^(BlockStatement|For(In|Of)?Statement|SwitchStatement|CatchClause|StaticBlock|TSModuleBlock)$/;
const TYPE = /^TS(TypeAliasDeclaration|InterfaceDeclaration|DeclareFunction)$/;
const NAMED = /^(ClassDeclaration|TS(Enum|Module|ImportEquals|TypeAlias|Interface)Declaration|TSDeclareFunction)$/;

export function lookUp(scope: Scope | undefined, name: string): Binding | undefined {
  return scope && (scope.bindings.get(name) ?? lookUp(scope.outer, name));
}

export function bindingOf({ scopeOf }: Scopes, node: Babel.Node): Binding | undefined {
  return node.type === 'Identifier' ? lookUp(scopeOf.get(node), node.name) : undefined;
}

/** The value that the variable which `node` names starts with. */
export function initOf(scopes: Scopes, node: Babel.Node): Babel.Node | undefined {
  return scopes.early.has(node) ? undefined : bindingOf(scopes, node)?.init;
}

/** All that a variable is given, at its declaration or later. */
export function valuesOf(binding: Binding | undefined): Babel.Node[] {
  const assigned = binding?.references.map((use) => (use.path.length === 0 ? use.assigned : undefined)) ?? [];
  return [binding?.init, ...assigned].filter((value) => value !== undefined);
}

/** Whether a function stands between a scope and the declaration of a name, so that the order of the text says nothing. */
export function isDeferred(scope: Scope, name: string): boolean {
  return !scope.bindings.has(name) && !!scope.outer && (scope.isFunction || isDeferred(scope.outer, name));
}

export function placeOf({ top, locals }: Scopes, node: Babel.Node): Place {
  const { start, end } = rangeOf(node);
  return { start, scope: locals.findLast((local) => local.start < start && end <= local.end)?.scope ?? top };
}

function parametersOf({ parameters, bindings, outer }: Scope): Binding[] {
  return parameters?.flatMap((name) => bindings.get(name) ?? []) ?? (outer ? parametersOf(outer) : []);
}

export function findScopes(root: Babel.Node): Scopes {
  const top: Scope = { bindings: new Map(), isFunction: true };
  const moduleExports: Binding = { name: 'module.exports', references: [] };
  const exports: Binding = { name: 'exports', references: [] };
  const scopes: Scopes = { top, moduleExports, exports, early: new Set(), scopeOf: new Map(), locals: [] };
  const ancestors: Babel.Node[] = [];
  const parameters = new Set<Babel.Node>();
  const uses: { node: Babel.Identifier; scope: Scope; reference: Reference; isLive: boolean }[] = [];

  function visit(node: Babel.Node, outer: Scope): void {
    if (node.type === 'Identifier') {
      scopes.scopeOf.set(node, outer);
      // `export { a }` exports the variable, not the value that it has on that line.
      const isLive = ancestors.at(-1)?.type === 'ExportSpecifier';
      if (!parameters.has(node)) uses.push({ node, scope: outer, reference: describeUse(node, ancestors), isLive });
    } else if (isModuleExports(node)) {
      moduleExports.references.push(describeUse(node, ancestors));
    } else if (!node.type.endsWith('Literal') || node.type === 'TemplateLiteral') {
      const parent = ancestors.at(-1);
      // A function shares its scope with its body.
      const opensScope = isFunction(node) || (BLOCK.test(node.type) && !(parent && isFunction(parent)));
      const scope = opensScope ? { bindings: new Map(), outer, isFunction: isFunction(node) } : outer;
      if (opensScope) scopes.locals.push({ ...rangeOf(node), scope });
      if (isFunction(node)) for (const parameter of node.params) parameters.add(parameterName(parameter));
      declare(node, outer, scope, parent);
      ancestors.push(node);
      for (const child of childrenOf(node)) visit(child, scope);
      ancestors.pop();
    }
  }

  visit(root, top);
  // Only now, since a name can be used above its declaration.
  for (const { node, scope, reference, isLive } of uses) {
    const binding = lookUp(scope, node.name) ?? (node.name === 'exports' ? exports : undefined);
    binding?.references.push(reference);
    if (node.name === 'arguments') for (const parameter of parametersOf(scope)) parameter.references.push(reference);
    if (reference.start < (binding?.readyAt ?? 0) && !isLive && !isDeferred(scope, node.name)) scopes.early.add(node);
  }
  return scopes;
}

function declare(node: Babel.Node, outer: Scope, inner: Scope, parent: Babel.Node | undefined): void {
  const add = ({ bindings }: Scope, name: string, { init, ...facts }: Partial<Binding> = {}): void => {
    const isRepeated = bindings.has(name) && !facts.isConst;
    bindings.set(name, {
      name,
      start: rangeOf(node).start,
      init: isRepeated ? undefined : init,
      references: [],
      ...facts,
    });
  };
  if (node.type === 'VariableDeclaration') {
    let home = outer;
    while (node.kind === 'var' && !home.isFunction) home = home.outer as Scope;
    // A `var` in a branch may never get its value.
    const always = node.kind !== 'var' || (home === outer && /^(Program|Block|Export)/.test(parent?.type ?? ''));
    for (const declarator of node.declarations) {
      const { id } = declarator;
      const init = (always && id.type === 'Identifier' && declarator.init) || undefined;
      const facts = { init, isConst: node.kind === 'const', readyAt: rangeOf(declarator).end };
      const from = id.type === 'Identifier' ? undefined : (declarator.init ?? undefined);
      for (const { name, keys } of declaredIn(id)) add(home, name, { ...facts, destructured: from && { from, keys } });
    }
  } else if (isFunction(node)) {
    if (node.type === 'FunctionDeclaration' && node.id) add(outer, node.id.name, { init: node });
    const names = node.params.flatMap(namesIn);
    for (const name of names) add(inner, name);
    if (node.type !== 'ArrowFunctionExpression') inner.parameters = names;
  } else if (node.type === 'CatchClause') {
    for (const name of namesIn(node.param)) add(inner, name);
  } else if (node.type === 'ImportDeclaration') {
    for (const { local } of node.specifiers) add(outer, local.name);
  } else if ('id' in node && node.id?.type === 'Identifier' && NAMED.test(node.type)) {
    // A type may share its name with a variable.
    if (!outer.bindings.has(node.id.name))
      add(outer, node.id.name, {
        init: node.type === 'ClassDeclaration' ? node : undefined,
        readyAt: TYPE.test(node.type) ? 0 : rangeOf(node).end,
      });
  }
}
