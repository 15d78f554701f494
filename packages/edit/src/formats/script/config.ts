// The one rule that finds the config in code, without running it.
import type * as Babel from '@babel/types';
import { isIndex } from '@proloader/common/key-paths';
import type { Format, KeyPath } from '../../base/types.ts';
import { commonest, quoteAt } from '../../text/style.ts';
import { bare, dottedName, isFunction, isModuleExports, keyOf, lastName, soleResult } from './ast.ts';
import type { Literal } from './literal.ts';
import { bindingOf, findNames, type Names, resolve, specifierOf, type Use, usesBesides } from './names.ts';
import { buildTree, computed, type ScriptNode } from './tree.ts';

interface Export {
  statement: Babel.Statement;
  expression: Babel.Node;
  /** The `module.exports` that is assigned to. */
  target?: Babel.Node;
}

/** All that is known of one version of a script. Its `root` is `Computed` where the rule ends before a literal. */
export interface Source extends Literal {
  file: Babel.File;
  names: Names;
  exported: Export;
  isCommonJs: boolean;
  /** Where other code names a constant on the way, and so may change the config. */
  otherUses: Use[];
  /** The calls of `mergeConfig` on the way. */
  merges: Babel.CallExpression[];
  isFactory: boolean;
  /** The function whose arguments `root` is, if any. */
  listFunction?: string | undefined;
}

interface Hints {
  /** Functions that the caller wraps the config with, which count as `with…` functions. */
  wrappers?: string[] | undefined;
  /** A function whose call stays an argument list while edits take its arguments away. */
  listFunction?: string | undefined;
}

function exportOf({ body }: Babel.Program): Export | undefined {
  for (const statement of body) {
    if (statement.type === 'ExportDefaultDeclaration') return { statement, expression: statement.declaration };
    if (statement.type === 'TSExportAssignment') return { statement, expression: statement.expression };
    if (statement.type !== 'ExportNamedDeclaration') continue;
    const specifier = statement.specifiers.find(({ exported }) => keyOf(exported, false) === 'default');
    if (specifier?.type === 'ExportSpecifier')
      return { statement, expression: statement.source ? statement : specifier.local };
  }
  for (const statement of body.toReversed()) {
    const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (node?.type === 'AssignmentExpression' && node.operator === '=' && isModuleExports(node.left)) {
      return { statement, expression: node.right, target: node.left };
    }
  }
  return undefined;
}

/** `undefined` for a script that has no export of a config. */
export function readSource(text: string, file: Babel.File, format: Format, hints: Hints = {}): Source | undefined {
  const { program } = file;
  const exported = exportOf(program);
  if (!exported) return undefined;
  const names = findNames(program);
  const otherUses = exported.target ? usesBesides(exported.target, names.moduleExports) : [];
  const merges: Babel.CallExpression[] = [];
  let isFactory = false;
  let listFunction: string | undefined;

  function follow(outer: Babel.Node): ScriptNode {
    const node = bare(outer);
    if (node.type === 'ObjectExpression' || node.type === 'ArrayExpression') return buildTree(text, node, names);
    const call = node.type === 'CallExpression' && !isOwnCode(node.callee, names) ? node : undefined;
    if (call && isArgumentList(call, hints)) {
      listFunction = dottedName(call.callee);
      return buildTree(text, call, names, true);
    }
    const inner = call ? passedOn(call) : inside(node);
    return inner ? follow(inner) : computed(text, node);
  }

  function inside(node: Babel.Node): Babel.Node | undefined {
    if (node.type === 'AwaitExpression') return node.argument;
    if (isFunction(node)) {
      isFactory = true;
      // What is merged is the function itself, not its result.
      return merges.length > 0 ? undefined : soleResult(node);
    }
    const binding = bindingOf(node, names);
    if (binding?.init) otherUses.push(...usesBesides(node, binding.uses));
    return binding?.init;
  }

  function passedOn(call: Babel.CallExpression): Babel.Node | undefined {
    const [first, second] = call.arguments;
    const [name, path = ''] = [lastName(call.callee), dottedName(call.callee)];
    if (name === 'mergeConfig') {
      merges.push(call);
      return call.arguments.at(-1);
    }
    if (/^(define|with)(?![a-z])/.test(name) || path === 'Object.freeze' || hints.wrappers?.includes(path))
      return first;
    const only = first && !second ? bare(first) : undefined;
    if (only?.type === 'Identifier' && /^config$|Config$/.test(only.name)) return only;
    return only && isConfigMethod(call) && resolve(only, names).type === 'ArrayExpression' ? only : undefined;
  }

  const root = follow(exported.expression);
  const hasImport = program.body.some((node) => node.type === 'ImportDeclaration' && node.importKind !== 'type');
  const isCommonJs = !hasImport && !exported.statement.type.startsWith('Export');
  const codeQuote = commonest(program.body.map((node) => quoteAt(text, specifierOf(node)?.start ?? -1)));
  return {
    text,
    format,
    root,
    codeQuote,
    file,
    names,
    exported,
    isCommonJs,
    otherUses,
    merges,
    isFactory,
    listFunction,
  };
}

/** Whether a value in the last argument of `mergeConfig` is the merged one, whatever the others hold. */
export const winsMerge = (path: KeyPath, value: unknown): boolean =>
  ['string', 'number', 'boolean'].includes(typeof value) && !path.some(isIndex);

const isConfigMethod = ({ callee }: Babel.CallExpression): boolean =>
  bare(callee).type === 'MemberExpression' && lastName(callee) === 'config';

/** Whether the arguments are the items of the config, as in `defineConfig(a, b)` and `tseslint.config(a, b)`. */
function isArgumentList(call: Babel.CallExpression, { listFunction }: Hints): boolean {
  const [first, second] = call.arguments;
  if (listFunction && listFunction === dottedName(call.callee)) return true;
  const isList = second !== undefined || first?.type === 'SpreadElement';
  return isList && (isConfigMethod(call) || lastName(call.callee) === 'defineConfig');
}

/** False only for a function that is imported, or that an imported one makes from no function of this file. */
function isOwnCode(outer: Babel.Node, names: Names): boolean {
  const node = bare(outer);
  if (node.type === 'MemberExpression') return isOwnCode(node.object, names);
  if (node.type === 'AwaitExpression') return isOwnCode(node.argument, names);
  if (node.type === 'CallExpression' || node.type === 'NewExpression') {
    return isOwnCode(node.callee, names) || node.arguments.some((argument) => holdsFunction(argument, names));
  }
  if (node.type !== 'Identifier') return node.type !== 'Import';
  const binding = bindingOf(node, names);
  if (!binding || binding.isImport) return false;
  const value = binding.init ?? binding.whole;
  return !value || binding.uses.some(({ assigned }) => assigned) || isOwnCode(value, names);
}

function holdsFunction(outer: Babel.Node | null, names: Names): boolean {
  const node = outer && resolve(outer.type === 'SpreadElement' ? outer.argument : outer, names);
  if (node?.type === 'ArrayExpression') return node.elements.some((item) => holdsFunction(item, names));
  return !!node && isFunction(node);
}
