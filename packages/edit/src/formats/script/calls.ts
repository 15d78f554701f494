// What a call around a config says about where the config is.
import type * as Babel from '@babel/types';
import { bare, dottedName, isFunction, keyOf, rangeOf, soleResult } from './ast.ts';
import type { Imported } from './imports/imported.ts';
import { type Binding, bindingOf, type Reference, type Scopes } from './scopes.ts';

/** The expression that holds the config, with the other code that has a say in it. */
export interface Inside {
  expression: Babel.Node;
  /** The function of this file that was called. */
  binding?: Binding;
  overrides?: Reference[];
}

/** The argument of these says where to get a config, and is none. */
const FETCHES = /^(load|read|find|fetch|resolve|require)(?![a-z])/;
/** These make a config from options, as `createConfigForNuxt({ features })` does, unless they are given one. */
const MAKES = /^(get|create|make|build|generate)(?![a-z])/;
const TAKES_CONFIG = ['getViteConfig', 'buildConfig'];
/** Other methods are more likely those of data, such as `concat`, `map` and `then`. */
const WRAPPING_METHOD = /^(with|define|wrap)[A-Z]|Config$|^default$/;
const ESLINT = ['eslint/config', '@eslint/config-helpers'];

function lastName(outer: Babel.Node): string {
  const callee = bare(outer);
  return (callee.type === 'MemberExpression' ? keyOf(callee.property, callee.computed) : keyOf(callee, false)) ?? '';
}

/** By convention `defineConfig`, `defineNuxtConfig` and their like only give their argument a type. */
export function unwrap(outer: Babel.Node): Babel.Node {
  const node = bare(outer);
  if (node.type !== 'CallExpression' || node.arguments.length !== 1) return node;
  const argument = node.arguments[0] as Babel.Node;
  const returnsIt = /^define\w*Config$/.test(lastName(node.callee)) || dottedName(node.callee) === 'Object.freeze';
  return returnsIt && argument.type !== 'SpreadElement' ? unwrap(argument) : node;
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
export function isArgumentList(
  call: Babel.CallExpression,
  scopes: Scopes,
  imported: Map<string, Imported>,
  settled?: boolean,
): boolean {
  const name = lastName(call.callee);
  const isMethod = name === 'config' && bare(call.callee).type === 'MemberExpression';
  if (!isMethod && name !== 'defineConfig') return false;
  const [first, second] = call.arguments;
  if (second || first?.type === 'SpreadElement') return true;
  if (settled !== undefined) return settled;
  if (!isMethod && !ESLINT.includes(imported.get(name)?.from ?? '')) return false;
  return !first || bare(bindingOf(scopes, bare(first))?.init ?? first).type !== 'ArrayExpression';
}

export function lookInside(call: Babel.CallExpression, scopes: Scopes): Inside | undefined {
  const callee = bare(call.callee);
  const name = lastName(callee);
  const last = call.arguments.at(-1);
  if (name === 'mergeConfig') return last && { expression: last };

  const argument = call.arguments.length === 1 ? last : configBeforeOptions(name, call.arguments);
  if (argument && unwrap(call) !== call) return { expression: argument };
  const binding = bindingOf(scopes, callee);
  const local = bare(binding?.init ?? callee);
  if (isFunction(local)) {
    const wrapped = argument && passedOn(local, name);
    return wrapped ? { expression: argument, overrides: wrapped } : { expression: local, binding };
  }
  const isMethod = callee.type === 'MemberExpression';
  const wraps = isMethod ? WRAPPING_METHOD.test(name) || dottedName(callee) === 'Promise.resolve' : true;
  const fetches = FETCHES.test(name) && dottedName(callee) !== 'Promise.resolve';
  const takesOptions =
    MAKES.test(name) && !TAKES_CONFIG.includes(name) && !/config$/i.test(dottedName(last ?? call) ?? '');
  return argument && wraps && !fetches && !takesOptions ? { expression: argument } : undefined;
}

/** In `withSentry(nextConfig, { … })`, only the name tells the config from the options. */
function configBeforeOptions(name: string, [first, ...rest]: Babel.Node[]): Babel.Node | undefined {
  const isNamedConfig = (node: Babel.Node | undefined): boolean =>
    node?.type === 'Identifier' && /.Config$/.test(node.name);
  return /^with[A-Z]/.test(name) && isNamedConfig(first) && !rest.some(isNamedConfig) ? first : undefined;
}

/** If a function of this file passes its argument on, the keys that it sets over that argument. */
function passedOn(wrapper: Babel.Function, name: string): Reference[] | undefined {
  const parameter = wrapper.params[0] && dottedName(wrapper.params[0]);
  const result = bare(soleResult(wrapper) ?? wrapper);
  if (result.type !== 'ObjectExpression') {
    return (parameter && dottedName(result) === parameter) || /^with[A-Z]/.test(name) ? [] : undefined;
  }
  const at = result.properties.findIndex(
    (entry) => entry.type === 'SpreadElement' && parameter && dottedName(entry.argument) === parameter,
  );
  if (at === -1) return undefined;
  return result.properties.slice(at + 1).map((entry) => ({
    ...rangeOf(entry),
    key: entry.type === 'SpreadElement' ? undefined : keyOf(entry.key, entry.computed),
    isInert: false,
  }));
}
