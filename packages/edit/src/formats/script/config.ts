// Finds the exported config in a program, without running it.
import type * as Babel from '@babel/types';
import { Refusal } from '../../refusal.ts';
import { findReferences, isModuleExports, MODULE_EXPORTS, type Reference } from './references.ts';
import { buildTree, keyOf, type ScriptNode } from './tree.ts';

export interface ScriptConfig {
  root: ScriptNode;
  /** The other places that can reach the config, and so may change it. */
  uses: Reference[];
  /** The names of the top-level constants that hold an object or a list. */
  constants: Set<string>;
  strings: Babel.Node[];
}

export function findConfig(text: string, program: Babel.Program): ScriptConfig {
  const { byName, strings } = findReferences(program);
  const constants = findConstants(program);
  const othersThan = (node: Babel.Node, name: string): Reference[] =>
    (byName.get(name) ?? []).filter((reference) => reference.node !== node);

  const { expression, target } = findExport(program);
  const uses = target ? othersThan(target, MODULE_EXPORTS) : [];
  let config = unwrap(expression);
  for (const passed = new Set<string>(); config.type === 'Identifier' && !passed.has(config.name); ) {
    const value = constants.get(config.name);
    if (!value) break;
    passed.add(config.name);
    uses.push(...othersThan(config, config.name));
    config = unwrap(value);
  }

  // Below the top, a constant is followed only if nothing else reads it, because an edit would change that too.
  const follow = (outer: Babel.Node): Babel.Node => {
    const node = unwrap(outer);
    const isSoleUse = node.type === 'Identifier' && byName.get(node.name)?.length === 1 && node !== config;
    const value = isSoleUse && constants.get(node.name);
    return value ? follow(value) : node;
  };
  const literalNames = new Set(
    [...constants].filter(([, value]) => /^(Object|Array)Expression$/.test(unwrap(value).type)).map(([name]) => name),
  );
  return { root: buildTree(text, config, follow), uses, constants: literalNames, strings };
}

function findConstants(program: Babel.Program): Map<string, Babel.Node> {
  const constants = new Map<string, Babel.Node>();
  for (const statement of program.body) {
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (declaration?.type !== 'VariableDeclaration') continue;
    for (const { id, init } of declaration.declarations) {
      if (id.type === 'Identifier' && init) constants.set(id.name, init);
    }
  }
  return constants;
}

function findExport(program: Babel.Program): { expression: Babel.Node; target?: Babel.Node } {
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
  throw new Refusal('it has no "export default" and no "module.exports =" at its top level', {
    advice: 'Export the config in one of these ways, or make the change by hand.',
  });
}

/** Looks through everything that leaves a value as it is. */
function unwrap(node: Babel.Node): Babel.Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
      return unwrap(node.expression);
    case 'CallExpression': {
      const [argument, ...others] = node.arguments;
      return argument && others.length === 0 && returnsArgument(node.callee) ? unwrap(argument) : node;
    }
    default:
      return node;
  }
}

/** By convention `defineConfig`, `defineNuxtConfig` and their like only give their argument a type. */
function returnsArgument(callee: Babel.Node): boolean {
  const isMember = callee.type === 'MemberExpression';
  const name = (isMember ? keyOf(callee.property, callee.computed) : keyOf(callee, false)) ?? '';
  return /^define\w*Config$/.test(name) || (isMember && name === 'freeze' && keyOf(callee.object, false) === 'Object');
}
