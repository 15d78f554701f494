// Which argument of an imported function is the config. Only names can tell.
import type * as Babel from '@babel/types';
import { bare, dottedName, isFunction } from './ast.ts';
import { isMergeConfig, isWithCall, lastName, localFunction, resolve, unwrap } from './calls.ts';
import type { Scopes } from './scopes.ts';

/** The argument of these says where to get a config, and is none. */
const FETCHES = /^(load|read|find|fetch|resolve|require)(?![a-z])/;
/** These make a config from options, as `createConfigForNuxt({ features })` does, unless they are given one. */
const MAKES = /^(get|create|make|build|generate)(?![a-z])/;
const TAKES_CONFIG = ['getViteConfig', 'buildConfig'];
/** Other methods are more likely those of data, such as `concat`, `map` and `then`. */
const WRAPPING_METHOD = /^(with|define|wrap)[A-Z]|Config$|^default$/;

export const isNamedConfig = (node: Babel.Node): boolean => /(^c|C)onfig$/.test(dottedName(node) ?? '');

export const isConfigCall = (node: Babel.Node): boolean =>
  node.type === 'CallExpression' &&
  (isWithCall(node) || isMergeConfig(node) || /^define[A-Z]/.test(lastName(node.callee)));

export function wrappedArgument(call: Babel.CallExpression, scopes: Scopes): Babel.Node | undefined {
  const [first, ...rest] = call.arguments;
  if (!first || rest.length > 0)
    return first && isWithCall(call) ? configBeforeOptions(first, rest, scopes) : undefined;
  if (unwrap(call) !== call || dottedName(call.callee) === 'Promise.resolve') return first;

  const name = lastName(call.callee);
  const isDataMethod = bare(call.callee).type === 'MemberExpression' && !WRAPPING_METHOD.test(name);
  const takesOptions = MAKES.test(name) && !TAKES_CONFIG.includes(name) && !isNamedConfig(first);
  return isDataMethod || takesOptions || FETCHES.test(name) || isBuiltOnOwnCode(call, first, scopes)
    ? undefined
    : first;
}

/** In `withSentry(nextConfig, { … })`, only a name or a wrapper tells the config from the options. */
function configBeforeOptions(first: Babel.Node, rest: Babel.Node[], scopes: Scopes): Babel.Node | undefined {
  const value = resolve(first, scopes);
  const isConfig = isNamedConfig(first) || isConfigCall(value) || isFunction(value);
  return isConfig && !rest.some((other) => /.Config$/.test(dottedName(other) ?? '')) ? first : undefined;
}

/**
 * Whether the function that is called was made from something of this file that has a say: from wrappers, as in
 * `compose(withPort)(config)`, or from the real config, as in `extend(config)({ … })`.
 */
function isBuiltOnOwnCode(call: Babel.CallExpression, argument: Babel.Node, scopes: Scopes): boolean {
  const maker = resolve(call.callee, scopes);
  if (maker.type !== 'CallExpression') return false;
  const isRealConfig = (node: Babel.Node): boolean =>
    !isNamedConfig(argument) &&
    (/^(config|(next|vite)Config)$/.test(dottedName(node) ?? '') || isConfigCall(resolve(node, scopes)));
  const parts = maker.arguments.flatMap((node): Babel.Node[] =>
    node.type === 'ArrayExpression' ? node.elements.filter((item) => item !== null) : [node],
  );
  const { callee } = maker;
  const madeFrom = callee.type === 'MemberExpression' ? [callee, callee.object] : [callee];
  return [...madeFrom, ...parts].some((node) => localFunction(node, scopes)) || maker.arguments.some(isRealConfig);
}

/** In `mergeConfig(config, preset({ entry }))`, the last object holds only the options of `preset`. */
export function configAmongMerged(parts: Babel.Node[], scopes: Scopes): Babel.Node | undefined {
  const isConfig = (node: Babel.Node): boolean => node.type === 'ObjectExpression' || isConfigCall(node);
  const isMadeHere = (node: Babel.Node): boolean =>
    node.type === 'CallExpression' && !!localFunction(node.callee, scopes);
  return (
    parts.findLast((part) => isConfig(resolve(part, scopes))) ??
    parts.findLast((part) => isMadeHere(resolve(part, scopes)))
  );
}
