// What a call is, by its name or by the function of the same file that it calls.
import type * as Babel from '@babel/types';
import { bare, branchesOf, dottedName, isFunction, keyOf, parameterName, soleResult } from './ast.ts';
import type { Imported } from './imports/imported.ts';
import { bindingOf, initOf, type Scopes, valuesOf } from './scopes.ts';

/** What the names in a file stand for. */
export interface Names {
  scopes: Scopes;
  imported: Map<string, Imported>;
}

const ESLINT = ['eslint/config', '@eslint/config-helpers'];

export function lastName(outer: Babel.Node): string {
  const callee = bare(outer);
  return (callee.type === 'MemberExpression' ? keyOf(callee.property, callee.computed) : keyOf(callee, false)) ?? '';
}

/** The expression behind any number of variables. */
export function resolve(outer: Babel.Node, scopes: Scopes): Babel.Node {
  const seen = new Set<Babel.Node>();
  let node = bare(outer);
  for (let init = initOf(scopes, node); init && !seen.has(init); init = initOf(scopes, node)) {
    seen.add(init);
    node = bare(init);
  }
  return node;
}

/** What an expression gives, behind variables, members and the calls of this file's functions. */
function localValue(outer: Babel.Node, scopes: Scopes, open: Babel.Node[] = []): Babel.Node {
  const node = resolve(outer, scopes);
  if (open.includes(node)) return node;
  const follow = (inner: Babel.Node): Babel.Node => localValue(inner, scopes, [...open, node]);
  const take = (owner: Babel.Node | undefined, key: string | undefined): Babel.Node | undefined =>
    owner && key !== undefined ? memberOf(follow(owner), key) : undefined;

  let next: Babel.Node | undefined;
  if (node.type === 'CallExpression') {
    const maker = follow(node.callee);
    next = isFunction(maker) ? soleResult(maker) : undefined;
  } else if (node.type === 'MemberExpression') {
    next = take(node.object, keyOf(node.property, node.computed));
  } else {
    const source = bindingOf(scopes, node)?.destructured;
    next = source?.keys.reduce(take, source.from);
  }
  return next ? follow(next) : node;
}

function memberOf(owner: Babel.Node, key: string): Babel.Node | undefined {
  if (owner.type === 'ArrayExpression') {
    const items = owner.elements.slice(0, Number(key) + 1);
    return items.some((item) => item?.type === 'SpreadElement') ? undefined : (items[Number(key)] ?? undefined);
  }
  const members: Babel.Node[] =
    owner.type === 'ClassDeclaration' ? owner.body.body : owner.type === 'ObjectExpression' ? owner.properties : [];
  const member = members.findLast((one) => 'key' in one && keyOf(one.key, 'computed' in one && !!one.computed) === key);
  return member && (('value' in member && (member.value as Babel.Node)) || member);
}

/** The function of this file that an expression gives: by name, as a method, or as the result of another. */
export function localFunction(outer: Babel.Node, scopes: Scopes): Babel.Function | undefined {
  const node = localValue(outer, scopes);
  return isFunction(node) ? node : undefined;
}

/** Each function of this file that a callee may be, as in `isDev ? withDevPort : (config) => config`. */
export function possibleFunctions(callee: Babel.Node, scopes: Scopes): Babel.Function[] {
  const nodes = new Set([bare(callee)]);
  for (const node of nodes) {
    const values = branchesOf(node) ?? [localValue(node, scopes), ...valuesOf(bindingOf(scopes, node))];
    for (const next of values) nodes.add(bare(next));
  }
  return [...nodes].filter(isFunction);
}

function returnsArgument(local: Babel.Function, scopes: Scopes): boolean {
  const [first, result] = [local.params[0], soleResult(local)];
  const parameter = first && bindingOf(scopes, parameterName(first));
  return !!result && parameter?.references.length === 1 && bindingOf(scopes, bare(result)) === parameter;
}

/** By convention `defineConfig`, `defineNuxtConfig` and their like only give their argument a type. */
export function unwrap(outer: Babel.Node, scopes?: Scopes): Babel.Node {
  const node = bare(outer);
  if (node.type !== 'CallExpression' || node.arguments.length !== 1) return node;
  const argument = node.arguments[0] as Babel.Node;
  const isHelper = /^define\w*Config$/.test(lastName(node.callee)) || dottedName(node.callee) === 'Object.freeze';
  if (!isHelper || argument.type === 'SpreadElement') return node;
  const local = scopes && localFunction(node.callee, scopes);
  return local && !returnsArgument(local, scopes) ? node : unwrap(argument, scopes);
}

/** The array in `[a, isDev && b].filter(Boolean)`. */
export function filteredArray(node: Babel.Node): Babel.Node | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression' || lastName(node.callee) !== 'filter')
    return undefined;
  const [array, test] = [bare(node.callee.object), node.arguments[0]];
  if (array.type !== 'ArrayExpression' || !test || dottedName(test) !== 'Boolean') return undefined;
  return array.elements.includes(null) ? undefined : array;
}

/** Whether the arguments are the items of the config, as in `defineConfig(a, b)` and `tseslint.config(a, b)`. */
export function isArgumentList(call: Babel.CallExpression, { scopes, imported }: Names, settled?: boolean): boolean {
  const name = lastName(call.callee);
  const isMethod = name === 'config' && bare(call.callee).type === 'MemberExpression';
  if (!isMethod && name !== 'defineConfig') return false;
  // A function of this file that names its parameters takes no list.
  const parameter = localFunction(call.callee, scopes)?.params[0];
  if (parameter && parameter.type !== 'RestElement') return false;
  const [first, second] = call.arguments;
  if (second || first?.type === 'SpreadElement') return true;
  if (settled !== undefined) return settled;
  if (!isMethod && !ESLINT.includes(imported.get(name)?.from ?? '')) return false;
  return !first || resolve(first, scopes).type !== 'ArrayExpression';
}

export const isMergeConfig = ({ callee }: Babel.CallExpression): boolean => lastName(callee) === 'mergeConfig';

export const isAssign = ({ callee }: Babel.CallExpression): boolean => dottedName(callee) === 'Object.assign';

export const isWithCall = ({ callee }: Babel.CallExpression): boolean => /^with[A-Z]/.test(lastName(callee));
