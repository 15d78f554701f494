import type * as Babel from '@babel/types';
import { remembered } from '@proloader/common/calls';
import type { Entry, Node } from '../../base/tree.ts';
import { Computed } from '../../base/values.ts';
import { skipTrivia } from '../../text/comments.ts';
import { bare, branchesOf, dottedName, keyOf, lastName, literalOf, rangeOf, sourceOf } from './ast.ts';
import { type Binding, bindingOf, type Names, type Use, usesBesides } from './names.ts';

export interface ScriptNode extends Node {
  /** The value of a scalar. */
  literal?: unknown;
  /** It is an array that is written as the arguments of a call. */
  isArguments?: boolean;
  /** It is the array in `[…].filter(Boolean)`. */
  isFiltered?: boolean;
  /** For the value of a constant, which is written away from its entry: the name by which the entry has it. */
  name?: string;
  /** For a name that other code uses too, or its spread: the value that it starts with. */
  shared?: { node: ScriptNode; otherUses: Use[] };
}

export function isSpread({ literal }: ScriptNode): boolean {
  return literal instanceof Computed && literal.expression.type === 'SpreadElement';
}

/** `filter(Boolean)` may drop any item that is computed. */
export const mayBeDropped = (item: ScriptNode, array: ScriptNode): boolean =>
  !!array.isFiltered && item.literal instanceof Computed;

function createNode(kind: Node['kind'], node: Babel.Node, entries: Entry<ScriptNode>[], literal?: unknown): ScriptNode {
  return { kind, start: node.start as number, end: node.end as number, entries, literal };
}

function createEntry(node: Babel.Node, value: ScriptNode, key?: string, keyEnd?: number): Entry<ScriptNode> {
  return { start: node.start as number, end: node.end as number, key, keyEnd, value };
}

export function computed(text: string, node: Babel.Node): ScriptNode {
  return createNode('scalar', node, [], new Computed(sourceOf(text, node), node));
}

/** The array in `[a, isDev && b].filter(Boolean)`. */
function filteredArray(node: Babel.Node): Babel.Node | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const [array, test] = [bare(node.callee.object), node.arguments[0]];
  const isFilter = lastName(node.callee) === 'filter' && test && dottedName(test) === 'Boolean';
  return isFilter && array.type === 'ArrayExpression' ? array : undefined;
}

/**
 * Finds the data in an expression. Whatever would have to be run becomes `Computed`.
 * With `isArguments`, it takes those of a call for an array, with the parentheses for its brackets.
 */
export function buildTree(text: string, expression: Babel.Node, names: Names, isArguments = false): ScriptNode {
  const constants = new Map<Binding, ScriptNode>();

  function build(outer: Babel.Node): ScriptNode {
    const node = bare(outer);
    if (node.type === 'ObjectExpression') return createNode('object', node, node.properties.map(buildProperty));
    if (node.type === 'ArrayExpression' && node.elements.every((item) => item !== null)) {
      return createNode('array', node, node.elements.map(buildItem));
    }
    const literal = literalOf(node);
    if (literal !== undefined) return createNode('scalar', node, [], literal);
    const filtered = filteredArray(node);
    const array = filtered && build(filtered);
    const keepsItems =
      array?.kind === 'array' && array.entries.every(({ value }) => value.kind !== 'scalar' || value.literal);
    return keepsItems ? { ...array, isFiltered: true } : (buildName(outer) ?? computed(text, outer));
  }

  /** A constant is edited only if nothing else reads it, because that would change too. */
  function buildName(outer: Babel.Node): ScriptNode | undefined {
    const name = bare(outer.type === 'SpreadElement' ? outer.argument : outer);
    const binding = bindingOf(name, names);
    const init = binding?.init;
    if (!init || name.type !== 'Identifier') return undefined;
    const node = remembered(constants, binding, () => build(init));
    const isOwn = binding.uses.length === 1 && outer.type !== 'SpreadElement' && !(node.literal instanceof Computed);
    if (isOwn) return { ...node, name: name.name };
    const isFixed = binding.isConst && node.kind === 'scalar' && !node.shared;
    return { ...computed(text, outer), shared: { node, otherUses: isFixed ? [] : usesBesides(name, binding.uses) } };
  }

  const buildItem = (item: Babel.Node): Entry<ScriptNode> => createEntry(item, build(item));

  function buildProperty(property: Babel.ObjectExpression['properties'][number]): Entry<ScriptNode> {
    if (property.type === 'SpreadElement') return buildItem(property);
    const key = keyOf(property.key, property.computed);
    // In code, unlike in JSON, a plain `__proto__` key sets the prototype.
    const setsPrototype = key === '__proto__' && !property.computed;
    if (key === undefined || setsPrototype) return createEntry(property, computed(text, property));
    if (property.type === 'ObjectMethod') {
      const [{ start, end }, methodName] = [rangeOf(property), rangeOf(property.key)];
      // Under another name, it is the same value.
      const nameless = new Computed(text.slice(start, methodName.start) + text.slice(methodName.end, end), property);
      return { ...createEntry(property, createNode('scalar', property, [], nameless), key), methodName };
    }
    const nameEnd = property.key.end as number;
    const keyEnd = property.computed ? skipTrivia(text, nameEnd, '/') + 1 : nameEnd;
    return createEntry(property, build(property.value), key, property.shorthand ? undefined : keyEnd);
  }

  if (!isArguments) return { ...build(expression), isRoot: true };
  const call = expression as Babel.CallExpression;
  const start = skipTrivia(text, rangeOf(call.typeParameters ?? call.callee).end, '/');
  return { ...createNode('array', call, call.arguments.map(buildItem)), start, isRoot: true, isArguments };
}

/** The keys that a spread or a computed key may give. `undefined` stands for any key. */
export function keysGivenBy(outer: Babel.Node, names: Names): (string | undefined)[] {
  const node = bare(outer);
  if (node.type === 'ObjectProperty' || node.type === 'ObjectMethod') return [keyOf(node.key, node.computed)];
  if (node.type === 'SpreadElement') return keysGivenBy(node.argument, names);
  const { init, uses = [] } = bindingOf(node, names) ?? {};
  if (init && usesBesides(node, uses).every(({ isCopy }) => isCopy)) return keysGivenBy(init, names);
  const parts = node.type === 'ObjectExpression' ? node.properties : branchesOf(node);
  return parts?.flatMap((part) => keysGivenBy(part, names)) ?? [undefined];
}

/** The data of a tree. A spread gets a key that no config has, so that losing it would be noticed. */
export function dataOf(node: ScriptNode): unknown {
  if (node.shared && !isSpread(node)) (node.literal as Computed).constant ??= dataOf(node.shared.node);
  if (node.kind === 'scalar') return node.literal;
  if (node.kind === 'array') return node.entries.map((entry) => dataOf(entry.value));
  const nameOf = ({ key, value }: Entry<ScriptNode>): string => key ?? `\0${(value.literal as Computed).outline()}`;
  return Object.fromEntries(node.entries.map((entry) => [nameOf(entry), dataOf(entry.value)]));
}
