// Works out which declaration each name in a program stands for.
import type * as Babel from '@babel/types';
import type { Range } from '../../tree.ts';
import { childrenOf, isFunction, isModuleExports, isTransparent, keyOf, namesIn, rangeOf } from './ast.ts';

/** A place where code uses a variable, or `module.exports`. */
export interface Reference extends Range {
  /** The property that it goes on to, as in `config.port`. */
  key?: string;
  /** It only copies or compares the value, where other uses could change it. */
  isInert: boolean;
}

export interface Binding {
  name: string;
  /** Where it is declared. */
  start?: number;
  /** The value that it starts with, or its function declaration. */
  init?: Babel.Node;
  isConst?: boolean;
  references: Reference[];
}

export interface Scope {
  bindings: Map<string, Binding>;
  outer?: Scope;
  isFunction: boolean;
}

export interface Scopes {
  top: Scope;
  moduleExports: Binding;
  /** By identifier: the scope that it stands in. */
  scopeOf: Map<Babel.Node, Scope>;
  /** The scopes of functions and blocks, with their ranges. */
  locals: (Range & { scope: Scope })[];
}

const BLOCK = /^(BlockStatement|For(In|Of)?Statement|SwitchStatement|CatchClause|StaticBlock|TSModuleBlock)$/;
const NAMED = /^(ClassDeclaration|TS(Enum|Module|ImportEquals|TypeAlias|Interface)Declaration|TSDeclareFunction)$/;
const PASSES_ON = /^(Logical|Conditional)Expression$/;
const READS_ONLY =
  /^(ObjectProperty|ArrayExpression|SpreadElement|TemplateLiteral|BinaryExpression|IfStatement|Export\w+Declaration)$/;

export function lookUp(scope: Scope | undefined, name: string): Binding | undefined {
  return scope && (scope.bindings.get(name) ?? lookUp(scope.outer, name));
}

export function bindingOf({ scopeOf }: Scopes, node: Babel.Node): Binding | undefined {
  return node.type === 'Identifier' ? lookUp(scopeOf.get(node), node.name) : undefined;
}

export function findScopes(root: Babel.Node): Scopes {
  const top: Scope = { bindings: new Map(), isFunction: true };
  const moduleExports: Binding = { name: 'module.exports', references: [] };
  const scopes: Scopes = { top, moduleExports, scopeOf: new Map(), locals: [] };
  const ancestors: Babel.Node[] = [];
  const uses: [Babel.Node, Reference][] = [];

  function visit(node: Babel.Node, outer: Scope): void {
    if (node.type === 'Identifier') {
      scopes.scopeOf.set(node, outer);
      uses.push([node, describeUse(node, ancestors)]);
    } else if (isModuleExports(node)) {
      moduleExports.references.push(describeUse(node, ancestors));
    } else if (!node.type.endsWith('Literal') || node.type === 'TemplateLiteral') {
      const parent = ancestors.at(-1);
      // A function shares its scope with its body.
      const opensScope = isFunction(node) || (BLOCK.test(node.type) && !(parent && isFunction(parent)));
      const scope = opensScope ? { bindings: new Map(), outer, isFunction: isFunction(node) } : outer;
      if (opensScope) scopes.locals.push({ ...rangeOf(node), scope });
      declare(node, outer, scope, parent);
      ancestors.push(node);
      for (const child of childrenOf(node)) visit(child, scope);
      ancestors.pop();
    }
  }

  visit(root, top);
  // Only now, since a name can be used above its declaration.
  for (const [node, reference] of uses) bindingOf(scopes, node)?.references.push(reference);
  return scopes;
}

function declare(node: Babel.Node, outer: Scope, inner: Scope, parent: Babel.Node | undefined): void {
  const add = ({ bindings }: Scope, name: string, init?: Babel.Node | null, isConst?: boolean): void => {
    const isRepeated = bindings.has(name) && !isConst;
    bindings.set(name, {
      name,
      start: rangeOf(node).start,
      init: (!isRepeated && init) || undefined,
      isConst,
      references: [],
    });
  };
  if (node.type === 'VariableDeclaration') {
    let home = outer;
    while (node.kind === 'var' && !home.isFunction) home = home.outer as Scope;
    // A `var` in a branch may never get its value.
    const always = node.kind !== 'var' || (home === outer && /^(Program|Block|Export)/.test(parent?.type ?? ''));
    for (const { id, init } of node.declarations) {
      for (const name of namesIn(id))
        add(home, name, always && id.type === 'Identifier' ? init : null, node.kind === 'const');
    }
  } else if (isFunction(node)) {
    if (node.type === 'FunctionDeclaration' && node.id) add(outer, node.id.name, node);
    for (const name of node.params.flatMap(namesIn)) add(inner, name);
  } else if (node.type === 'CatchClause') {
    for (const name of namesIn(node.param)) add(inner, name);
  } else if (node.type === 'ImportDeclaration') {
    for (const { local } of node.specifiers) add(outer, local.name);
  } else if ('id' in node && node.id?.type === 'Identifier' && NAMED.test(node.type)) {
    // A type may share its name with a variable.
    if (!outer.bindings.has(node.id.name))
      outer.bindings.set(node.id.name, { name: node.id.name, start: rangeOf(node).start, references: [] });
  }
}

function describeUse(node: Babel.Node, ancestors: Babel.Node[]): Reference {
  let key: string | undefined;
  let depth = ancestors.length - 1;
  for (let inner = node, members = 0; depth >= 0; inner = ancestors[depth--] as Babel.Node) {
    const parent = ancestors[depth] as Babel.Node;
    if (isTransparent(parent) || PASSES_ON.test(parent.type)) continue;
    if (parent.type !== 'MemberExpression' && parent.type !== 'OptionalMemberExpression') break;
    if (parent.object !== inner) return { ...rangeOf(node), key, isInert: true };
    if (members++ === 0) key = keyOf(parent.property, parent.computed);
  }
  const isPattern = ancestors[depth - 1]?.type === 'ObjectPattern';
  return { ...rangeOf(node), key, isInert: !isPattern && READS_ONLY.test(ancestors[depth]?.type ?? '') };
}
