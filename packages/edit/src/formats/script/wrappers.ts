// Where the config is inside a call, and what that call does to it.
import type * as Babel from '@babel/types';
import { bare, dottedName, isFunction, keyOf, parameterName, rangeOf, resultsOf, soleResult } from './ast.ts';
import { isAssign, isMergeConfig, isWithCall, localFunction, type Names, possibleFunctions } from './calls.ts';
import { configAmongMerged, isConfigCall, isNamedConfig, wrappedArgument } from './conventions.ts';
import type { Layer } from './layers.ts';
import type { Reference } from './references.ts';
import { type Binding, bindingOf, initOf } from './scopes.ts';

/** The code that has a say in a value on its way through a call. */
interface Effects {
  layers: Layer[];
  uses: Reference[];
}

interface Inside extends Effects {
  /** An argument, or the result in the body of a function of this file. */
  expression: Babel.Node;
}

interface Setting extends Names {
  /** Functions that are known to take the config first. */
  wrappers: string[];
  /** True below `mergeConfig`, where any call that is not known to wrap a config may take options. */
  isMerged?: boolean;
  /** The functions and variables that are being looked into, which may lead to themselves. */
  open?: Babel.Node[];
}

export function lookInside(call: Babel.CallExpression, setting: Setting): Inside | undefined {
  const { scopes, wrappers } = setting;
  const given: Babel.Node[] = call.arguments;
  const takesConfigFirst = wrappers.includes(dottedName(call.callee) ?? '');
  const local = localFunction(call.callee, scopes);
  if (local) {
    rememberArguments(call, local, setting);
    const candidates = [...given.filter(isNamedConfig), ...(takesConfigFirst ? given : given.toReversed())];
    const inside = candidates.map((argument) => throughLocal(call, argument, setting)).find(Boolean);
    // A `mergeConfig` that loops over keys says no more than its name does.
    if (!isMergeConfig(call) || inside?.uses.length === 0) {
      const result = soleResult(local);
      return inside ?? (result && { expression: result, layers: [], uses: [] });
    }
  }
  if (isMergeConfig(call)) {
    const expression = takesConfigFirst ? given[0] : configAmongMerged(given, scopes);
    return expression && { expression, layers: layersAround(given, expression, mergeOf(call, setting)), uses: [] };
  }
  if (setting.isMerged && !takesConfigFirst && !isConfigCall(call)) return undefined;
  const expression = takesConfigFirst ? (given.find(isNamedConfig) ?? given[0]) : wrappedArgument(call, scopes);
  return expression && throughLocal(call, expression, setting);
}

function rememberArguments(call: Babel.CallExpression, local: Babel.Function, { scopes }: Setting): void {
  const binding = bindingOf(scopes, bare(call.callee));
  if (binding?.references.length !== 1 || bare(binding.init ?? call) !== local || hasSpread(call)) return;
  for (const [index, node] of local.params.entries()) {
    const parameter = bindingOf(scopes, node);
    if (parameter) parameter.argument = call.arguments[index];
  }
}

const hasSpread = (call: Babel.CallExpression): boolean => call.arguments.some(({ type }) => type === 'SpreadElement');

function layersAround(parts: Babel.Node[], config: Babel.Node, merge: Layer['merge']): Layer[] {
  const position = parts.indexOf(config);
  return parts.flatMap((node, index) => (index === position ? [] : { node, isAbove: index > position, merge }));
}

function mergeOf(call: Babel.CallExpression, { scopes, imported }: Setting): Layer['merge'] {
  if (isAssign(call)) return 'spread';
  if (localFunction(call.callee, scopes)) return 'unknown';
  // Metro's function replaces an array, where Vite's joins two.
  return imported.get(dottedName(call.callee)?.split('.')[0] ?? '')?.from.includes('metro') ? 'replace' : 'join';
}

/** If each function of this file that may be called passes an argument on to its result, what they do to it. */
function throughLocal(call: Babel.CallExpression, expression: Babel.Node, setting: Setting): Inside | undefined {
  const position = (call.arguments as Babel.Node[]).indexOf(expression);
  const effects = possibleFunctions(call.callee, setting.scopes).map((local) =>
    hasSpread(call) ? undefined : effectsOf(local, position, setting),
  );
  if (!effects.every((one) => one !== undefined)) return undefined;
  const { layers, uses } = join(effects);
  return { expression, layers, uses };
}

/** The way of a parameter to a result: what is done to it, and the identifiers by which it goes. */
interface Way extends Effects {
  names: Babel.Node[];
}

export function effectsOf(local: Babel.Function, position: number, setting: Setting): Effects | undefined {
  const { scopes } = setting;
  const declared = local.params[position];
  if (!declared) return undefined;
  // In `({ port, ...rest })`, the config goes on as `rest`, and the wrapper decides on `port`.
  const pattern = parameterName(declared);
  const members = pattern.type === 'ObjectPattern' ? pattern.properties : [];
  const name = members.find((member) => member.type === 'RestElement')?.argument ?? pattern;
  const parameter = bindingOf(scopes, name);
  const way = parameter && follow(local, parameter, setting);
  if (!way) return undefined;

  const taken = members.flatMap((member) => {
    if (member.type === 'RestElement') return [];
    const key = keyOf(member.key, member.computed);
    return { ...rangeOf(member), path: key === undefined ? [] : [key], isInert: false };
  });
  const changes = [...new Set(way.names.map((one) => bindingOf(scopes, one) as Binding))]
    .flatMap(({ references }) => references)
    .filter((use) => (!use.isInert || use.isStored) && ![name, ...way.names].some(({ start }) => start === use.start));
  return { layers: way.layers, uses: [...way.uses, ...taken, ...changes] };
}

/** There is a way only if the value of `outer` is built on the parameter whichever branch is taken. */
function follow(outer: Babel.Node, parameter: Binding, around: Setting): Way | undefined {
  const { scopes, open = [] } = around;
  const node = bare(outer);
  if (open.includes(node)) return undefined;
  const setting = { ...around, open: [...open, node] };
  const via = (inner: Babel.Node | undefined, more: Partial<Way> = {}): Way | undefined => {
    const way = inner && follow(inner, parameter, setting);
    return way && join([way, more]);
  };
  const viaAll = (nodes: Babel.Node[]): Way | undefined => {
    const ways = nodes.map((inner) => via(inner));
    return ways.length > 0 && ways.every((way) => way !== undefined) ? join(ways) : undefined;
  };
  const viaLast = (nodes: Babel.Node[], effects: (inner: Babel.Node) => Partial<Way> | undefined): Way | undefined => {
    for (const inner of nodes.toReversed()) {
      const way = via(inner);
      const more = way && effects(inner);
      if (more) return join([way, more]);
    }
    return undefined;
  };

  if (isFunction(node)) return viaAll(resultsOf(node));
  switch (node.type) {
    case 'Identifier':
      return bindingOf(scopes, node) === parameter
        ? join([{ names: [node] }])
        : via(initOf(scopes, node), { names: [node] });
    case 'ConditionalExpression':
      return viaAll([node.consequent, node.alternate]);
    case 'LogicalExpression':
      return node.operator === '&&' ? undefined : via(node.left);
    case 'AwaitExpression':
    case 'SpreadElement':
      return via(node.argument);
    case 'ObjectExpression':
      return viaLast(node.properties, (spread) => ({ layers: layersAround(node.properties, spread, 'spread') }));
    case 'CallExpression':
      if (hasSpread(node)) return undefined;
      return viaLast(node.arguments, (argument) => {
        if (isMergeConfig(node) || isAssign(node))
          return { layers: layersAround(node.arguments, argument, mergeOf(node, setting)) };
        const mayBeConfig =
          localFunction(node.callee, scopes) ||
          argument === (isWithCall(node) ? node.arguments[0] : wrappedArgument(node, scopes));
        return mayBeConfig ? throughLocal(node, argument, setting) : undefined;
      });
    default:
      return undefined;
  }
}

function join(ways: Partial<Way>[]): Way {
  return {
    layers: ways.flatMap(({ layers = [] }) => layers),
    uses: ways.flatMap(({ uses = [] }) => uses),
    names: ways.flatMap(({ names = [] }) => names),
  };
}
