// Finds the exported config in a program, without running it.
import type * as Babel from '@babel/types';
import { Refusal } from '../../refusal.ts';
import { bare, isFunction, isModuleExports, keyOf, rangeOf, soleResult } from './ast.ts';
import { isArgumentList } from './calls.ts';
import { findHead, type Head } from './imports/head.ts';
import { findImported } from './imports/imported.ts';
import type { Layer } from './layers.ts';
import type { Reference } from './references.ts';
import { type Binding, bindingOf, findScopes, initOf, type Place, placeOf, type Scope } from './scopes.ts';
import { buildArguments, buildTree, type Context, createContext, type ScriptNode } from './tree.ts';
import { lookInside } from './wrappers.ts';

/** What lies between the export and the literal of the config. */
interface Route {
  /** The variables that lead to the config. */
  holders: Set<Binding>;
  /** The other places that can reach the config, and so may change it. */
  uses: Reference[];
  layers: Layer[];
  /** The outermost call that adds to the config or changes it. */
  merged?: Babel.Node;
  /** The export is a function. */
  isFactory?: boolean;
  /** Where the export calls the function that holds the literal. */
  calledAt?: number;
}

export interface ScriptConfig extends Route {
  /** The text as it was parsed. Edits move only the offsets of `head`, `root` and the constants. */
  source: string;
  head: Head;
  context: Context;
  root: ScriptNode;
  place: Place;
  /** The scopes of the functions and blocks around the config. */
  inner: Scope[];
  /** How often each constant is used, kept up while the file is edited. */
  useCounts?: Map<string, number>;
}

export interface Hints {
  /** Settles whether a call that may be an argument list is one. */
  hasArguments?: boolean | undefined;
  /** Functions that are known to take the config first. */
  wrappers?: string[] | undefined;
}

export function findConfig(
  text: string,
  program: Babel.Program,
  { hasArguments, wrappers = [] }: Hints = {},
): ScriptConfig {
  const scopes = findScopes(program);
  const context = createContext(scopes, findImported(program));
  const route: Route = { holders: new Set(), uses: [], layers: [] };
  const pass = (binding: Binding, through: Babel.Node): void => {
    route.holders.add(binding);
    route.uses.push(...binding.references.filter(({ start }) => start !== through.start));
  };

  /** One step closer to the literal, if there is a certain one. */
  function stepInto(node: Babel.Node): Babel.Node | undefined {
    if (node.type === 'AwaitExpression') return node.argument;
    if (isFunction(node)) {
      route.isFactory = true;
      // What is merged is the function itself, not its result.
      return route.layers.length > 0 ? undefined : soleResult(node);
    }
    if (node.type === 'CallExpression') return stepIntoCall(node);
    const init = initOf(scopes, node);
    if (init) pass(bindingOf(scopes, node) as Binding, node);
    return init;
  }

  function stepIntoCall(call: Babel.CallExpression): Babel.Node | undefined {
    const isMerged = route.layers.some(({ merge }) => merge !== 'spread');
    const inside = lookInside(call, { ...context, wrappers, isMerged });
    if (!inside) return undefined;
    const { expression, layers, uses } = inside;
    if (layers.length + uses.length > 0) route.merged ??= call;
    route.layers.push(...layers);
    route.uses.push(...uses);
    if (!(call.arguments as Babel.Node[]).includes(expression)) {
      // The config is in the body of the function, so its other callers would get the edit too.
      const callee = bare(call.callee);
      const binding = bindingOf(scopes, callee);
      if (binding) pass(binding, callee);
      route.calledAt ??= rangeOf(call).start;
    }
    return expression;
  }

  function finish(node: Babel.Node, root: ScriptNode): ScriptConfig {
    const inner = scopes.locals.filter(({ start, end }) => start <= root.start && root.end <= end);
    const constants = [...context.constants.values()].filter((constant) => constant?.isDetached) as ScriptNode[];
    const dataStart = constants.reduce((first, { start }) => Math.min(first, start), root.start);
    const head = findHead(text, program, target, dataStart);
    return {
      ...route,
      source: text,
      head,
      context,
      root,
      place: placeOf(scopes, node),
      inner: inner.map(({ scope }) => scope),
    };
  }

  const { expression, target } = findExport(program);
  if (target) pass(scopes.moduleExports, target);
  const passed = new Set<Babel.Node>();
  let computed = bare(expression);
  for (let next: Babel.Node | undefined = expression; next && !passed.has(next); next = stepInto(bare(next))) {
    passed.add(next);
    const node = bare(next);
    if (node.type === 'ObjectExpression' || node.type === 'ArrayExpression')
      return finish(node, buildTree(text, node, context));
    if (node.type === 'CallExpression' && isArgumentList(node, context, hasArguments)) {
      return finish(node, buildArguments(text, node, context));
    }
    if (node.type === 'CallExpression' || node.type === 'ConditionalExpression' || isFunction(node)) computed = node;
  }
  return finish(computed, buildTree(text, computed));
}

interface Export {
  statement: Babel.Statement;
  expression: Babel.Node;
  /** The `module.exports` that is assigned to. */
  target?: Babel.Node;
}

export function exportOf(program: Babel.Program): Export | undefined {
  for (const statement of program.body) {
    if (statement.type === 'ExportDefaultDeclaration') return { statement, expression: statement.declaration };
    if (statement.type === 'TSExportAssignment') return { statement, expression: statement.expression };
    if (statement.type !== 'ExportNamedDeclaration') continue;
    const specifier = statement.specifiers.find(({ exported }) => keyOf(exported, false) === 'default');
    if (specifier?.type === 'ExportSpecifier')
      return { statement, expression: statement.source ? statement : specifier.local };
  }
  for (const statement of program.body.toReversed()) {
    const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (node?.type === 'AssignmentExpression' && node.operator === '=' && isModuleExports(node.left)) {
      return { statement, expression: node.right, target: node.left };
    }
  }
  return undefined;
}

export function findExport(program: Babel.Program): Export {
  const found = exportOf(program);
  if (found) return found;
  throw new Refusal('it has no "export default" and no "module.exports =" at its top level', {
    advice: 'Export the config in one of these ways, or make the change by hand.',
  });
}
