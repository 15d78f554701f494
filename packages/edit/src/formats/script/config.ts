// Finds the exported config in a program, without running it.
import type * as Babel from '@babel/types';
import { Refusal } from '../../refusal.ts';
import { bare, isFunction, isModuleExports, keyOf, soleResult } from './ast.ts';
import { isArgumentList, lookInside } from './calls.ts';
import { findHead, type Head } from './imports/head.ts';
import { findImported } from './imports/imported.ts';
import { type Binding, bindingOf, findScopes, type Reference, type Scope } from './scopes.ts';
import { buildArguments, buildTree, type Context, createContext, type ScriptNode } from './tree.ts';

export interface ScriptConfig {
  head: Head;
  context: Context;
  root: ScriptNode;
  /** The variables that lead to the config. */
  holders: Set<Binding>;
  /** The other places that can reach the config, and so may change it. */
  uses: Reference[];
  /** The scopes of the functions and blocks around the config. */
  inner: Scope[];
  /** How often each constant is used, kept up while the file is edited. */
  useCounts?: Map<string, number>;
}

/** `hasArguments` settles whether a call that may be an argument list is one. */
export function findConfig(text: string, program: Babel.Program, hasArguments?: boolean): ScriptConfig {
  const scopes = findScopes(program);
  const context = createContext(scopes, findImported(program));
  const holders = new Set<Binding>();
  const uses: Reference[] = [];
  const pass = (binding: Binding, through: Babel.Node): void => {
    holders.add(binding);
    for (const use of binding.references) if (use.start !== through.start) uses.push(use);
  };

  /** One step closer to the literal, if there is a certain one. */
  const stepInto = (node: Babel.Node): Babel.Node | undefined => {
    if (node.type === 'AwaitExpression') return node.argument;
    if (isFunction(node)) return soleResult(node);
    if (node.type === 'CallExpression') {
      const inside = lookInside(node, scopes);
      if (inside?.binding) pass(inside.binding, bare(node.callee));
      uses.push(...(inside?.overrides ?? []));
      return inside?.expression;
    }
    const binding = bindingOf(scopes, node);
    if (binding?.init) pass(binding, node);
    return binding?.init;
  };

  const { expression, target } = findExport(program);
  if (target) pass(scopes.moduleExports, target);
  const config = (root: ScriptNode): ScriptConfig => {
    const inner = scopes.locals
      .filter(({ start, end }) => start <= root.start && root.end <= end)
      .map(({ scope }) => scope);
    return { head: findHead(text, program, target), context, root, holders, uses, inner };
  };
  const passed = new Set<Babel.Node>();
  let computed = bare(expression);
  for (let next: Babel.Node | undefined = expression; next && !passed.has(next); next = stepInto(bare(next))) {
    passed.add(next);
    const node = bare(next);
    if (node.type === 'ObjectExpression' || node.type === 'ArrayExpression')
      return config(buildTree(text, node, context));
    if (node.type !== 'CallExpression' && !isFunction(node) && node.type !== 'ConditionalExpression') continue;
    if (node.type === 'CallExpression' && isArgumentList(node, scopes, context.imported, hasArguments)) {
      return config(buildArguments(text, node, context));
    }
    computed = node;
  }
  return config(buildTree(text, computed));
}

export function exportOf(program: Babel.Program): { expression: Babel.Node; target?: Babel.Node } | undefined {
  for (const statement of program.body) {
    if (statement.type === 'ExportDefaultDeclaration') return { expression: statement.declaration };
    if (statement.type === 'TSExportAssignment') return { expression: statement.expression };
    if (statement.type !== 'ExportNamedDeclaration') continue;
    const specifier = statement.specifiers.find(({ exported }) => keyOf(exported, false) === 'default');
    if (specifier?.type === 'ExportSpecifier') return { expression: statement.source ? statement : specifier.local };
  }
  for (const statement of program.body.toReversed()) {
    const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (node?.type === 'AssignmentExpression' && node.operator === '=' && isModuleExports(node.left)) {
      return { expression: node.right, target: node.left };
    }
  }
  return undefined;
}

function findExport(program: Babel.Program): { expression: Babel.Node; target?: Babel.Node } {
  const found = exportOf(program);
  if (found) return found;
  throw new Refusal('it has no "export default" and no "module.exports =" at its top level', {
    advice: 'Export the config in one of these ways, or make the change by hand.',
  });
}
