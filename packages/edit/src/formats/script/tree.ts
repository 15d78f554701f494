import type * as Babel from '@babel/types';
import { SLASH_COMMENT, skipTrivia } from '../../text/comments.ts';
import type { Entry, Node, Range } from '../../tree.ts';
import { Computed } from '../../values.ts';
import { bare, keyOf, literalOf, rangeOf } from './ast.ts';
import { filteredArray, unwrap } from './calls.ts';
import type { Imported } from './imports/imported.ts';
import { type Binding, bindingOf, initOf, type Scopes } from './scopes.ts';

export interface ScriptNode extends Node {
  /** The value of a scalar. */
  literal?: unknown;
  /** It is an array that is written as the arguments of a call. */
  isArguments?: boolean;
  /** It is the array in `[…].filter(Boolean)`. */
  isFiltered?: boolean;
  /** For a detached value: the name by which its entry has it. */
  name?: string;
  /** For a name, or its spread, that other code uses too: the variable and the value that it starts with. */
  shared?: { binding: Binding; node: ScriptNode };
}

/** What code has around its literals, and JSON has not. */
export interface Context {
  scopes: Scopes;
  imported: Map<string, Imported>;
  /** The values of the variables that have been reached. One that is still being built has none. */
  constants: Map<Binding, ScriptNode | undefined>;
}

export function createContext(scopes: Scopes, imported: Map<string, Imported>): Context {
  return { scopes, imported, constants: new Map() };
}

export function isSpread({ literal }: ScriptNode): boolean {
  return literal instanceof Computed && literal.expression.type === 'SpreadElement';
}

/** Every node has the same fields, which keeps the walks over a large tree quick. */
function createNode(kind: Node['kind'], range: Range, entries: Entry<ScriptNode>[], literal?: unknown): ScriptNode {
  return {
    kind,
    start: range.start,
    end: range.end,
    entries,
    isRoot: false,
    isDetached: false,
    literal,
    isArguments: false,
    isFiltered: false,
    name: undefined,
    shared: undefined,
  };
}

function createEntry(node: Babel.Node, value: ScriptNode, key?: string, keyEnd?: number): Entry<ScriptNode> {
  return { start: node.start as number, end: node.end as number, key, keyEnd, value };
}

/** Finds the data in an expression. Whatever would have to be run becomes a scalar that is `Computed`. */
export function buildTree(text: string, expression: Babel.Node, context?: Context): ScriptNode {
  return Object.assign(createBuilder(text, context).build(expression), { isRoot: true });
}

/** The arguments of a call as an array, with the parentheses for its brackets. */
export function buildArguments(text: string, call: Babel.CallExpression, context: Context): ScriptNode {
  const start = skipTrivia(text, rangeOf(call.typeParameters ?? call.callee).end, SLASH_COMMENT);
  const entries = call.arguments.map(createBuilder(text, context).buildItem);
  return Object.assign(createNode('array', { start, end: rangeOf(call).end }, entries), {
    isRoot: true,
    isArguments: true,
  });
}

/** ESLint's `defineConfig({ … })` is an array of one object. A path that starts with a key can only mean that object. */
export function soleArgument({ isArguments, entries }: ScriptNode): ScriptNode | undefined {
  return isArguments && entries.length === 1 ? entries[0]?.value : undefined;
}

function createBuilder(text: string, context: Context | undefined) {
  function computed(node: Babel.Node): ScriptNode {
    const { start, end } = rangeOf(node);
    const literal = new Computed(text.slice(start, end), node, unwrap(node).type === 'Identifier');
    return createNode('scalar', { start, end }, [], literal);
  }

  function constantOf(node: Babel.Node): ScriptNode['shared'] {
    const binding = context && bindingOf(context.scopes, node);
    const init = context && initOf(context.scopes, node);
    if (!context || !binding || !init) return undefined;
    if (!context.constants.has(binding)) {
      context.constants.set(binding, undefined);
      context.constants.set(binding, build(init));
    }
    const value = context.constants.get(binding);
    return value && { binding, node: value };
  }

  function build(outer: Babel.Node): ScriptNode {
    const node = context ? unwrap(outer, context.scopes) : outer;
    if (node.type === 'ObjectExpression')
      return createNode('object', rangeOf(node), node.properties.map(buildProperty));
    if (node.type === 'ArrayExpression' && node.elements.every((item) => item !== null)) {
      return createNode('array', rangeOf(node), node.elements.map(buildItem));
    }
    const filtered = context && filteredArray(node);
    const array = filtered && build(filtered);
    if (array?.entries.every(({ value }) => value.kind !== 'scalar' || value.literal))
      return Object.assign(array, { isFiltered: true });
    const literal = literalOf(node);
    if (literal !== undefined) return createNode('scalar', rangeOf(node), [], literal);

    const shared = constantOf(node.type === 'SpreadElement' ? bare(node.argument) : node);
    // A constant is edited only if nothing else reads it, because that would change too.
    const isOwn = node.type === 'Identifier' && shared?.binding.references.length === 1;
    if (isOwn && !(shared.node.literal instanceof Computed))
      return Object.assign(shared.node, { isDetached: true, name: node.name });
    return Object.assign(computed(outer), { shared });
  }

  const buildItem = (item: Babel.Node): Entry<ScriptNode> => createEntry(item, build(item));

  function buildProperty(property: Babel.ObjectExpression['properties'][number]): Entry<ScriptNode> {
    if (property.type === 'SpreadElement') return buildItem(property);
    const key = keyOf(property.key, property.computed);
    if (property.type === 'ObjectMethod') return createEntry(property, computed(property), key);
    // In code, unlike in JSON, a plain `__proto__` key sets the prototype.
    const setsPrototype = context && key === '__proto__' && !property.computed;
    if (key === undefined || setsPrototype) return createEntry(property, computed(property));
    const nameEnd = property.key.end as number;
    const keyEnd = property.computed ? skipTrivia(text, nameEnd, SLASH_COMMENT) + 1 : nameEnd;
    return createEntry(property, build(property.value), key, property.shorthand ? undefined : keyEnd);
  }

  return { build, buildItem };
}

/** The data of a tree. A spread gets a key that no config has, so that losing it would be noticed. */
export function dataOf(node: ScriptNode, constants: Map<ScriptNode, unknown> = new Map()): unknown {
  if (node.shared) {
    const constant = node.shared.node;
    if (!constants.has(constant)) constants.set(constant, dataOf(constant, constants));
    (node.literal as Computed).constant = constants.get(constant);
  }
  if (node.kind === 'scalar') return node.literal;
  if (node.kind === 'array') return node.entries.map((entry) => dataOf(entry.value, constants));
  const nameOf = ({ key, value }: Entry<ScriptNode>): string => key ?? `\0${(value.literal as Computed).outline()}`;
  return Object.fromEntries(node.entries.map((entry) => [nameOf(entry), dataOf(entry.value, constants)]));
}
