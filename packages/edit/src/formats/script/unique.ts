// Whether an array in code has an item already.
import type * as Babel from '@babel/types';
import { nodesAlong } from '../../base/tree.ts';
import type { KeyPath } from '../../base/types.ts';
import { Code, Computed, isSameItem } from '../../base/values.ts';
import { bare, branchesOf, dottedName, keyOf, lastName, literalOf } from './ast.ts';
import { type Names, requiredBy, resolve } from './names.ts';
import { dataOf, isSpread, type ScriptNode } from './tree.ts';

type Item = Babel.Node | null;

/** `data` is how the edit's value reads once it is written. */
export function isInArray(root: ScriptNode, path: KeyPath, value: unknown, data: unknown, names: Names): boolean {
  const array = nodesAlong(root, path)[path.length];
  const isAmong = (expression: Babel.Node): boolean =>
    data instanceof Computed
      ? itemsOf(expression, (items) => items).some((item) => isSameCall(item, data.expression, names))
      : itemsOf(expression, (items) => items.slice(0, 1)).some((item) => literalOf(item) === data);

  function isItem(node: ScriptNode): boolean {
    if ((value instanceof Code && node.name === value.source) || isSameItem(dataOf(node), data)) return true;
    // Tools flatten nested arrays of plugins.
    if (node.kind === 'array') return data instanceof Computed && holds(node);
    if (node.literal instanceof Computed && isAmong(node.literal.expression)) return true;
    const constant = node.shared?.node;
    if (!constant) return false;
    return isSpread(node) && constant.kind === 'array' ? holds(constant) : isItem(constant);
  }

  const holds = ({ entries }: ScriptNode): boolean => entries.some((entry) => isItem(entry.value));
  return array?.kind === 'array' && holds(array);
}

/**
 * The items that an expression may give: `isDev && react()` and `...(isDev ? [react()] : [])` both hold that call.
 * `pick` says which items of a nested array count.
 */
function itemsOf(outer: Item, pick: (items: Item[]) => Item[], isSpreadOut = false): Babel.Node[] {
  if (!outer) return [];
  const node = bare(outer);
  if (node.type === 'SpreadElement') return itemsOf(node.argument, pick, true);
  if (node.type !== 'ArrayExpression')
    return branchesOf(node)?.flatMap((one) => itemsOf(one, pick, isSpreadOut)) ?? [node];
  return (isSpreadOut ? node.elements : pick(node.elements)).flatMap((item) => itemsOf(item, pick));
}

type Call = Babel.CallExpression | Babel.NewExpression;

function asCall(outer: Babel.Node): Call | undefined {
  const node = bare(outer);
  if (node.type === 'AwaitExpression') return asCall(node.argument);
  return node.type === 'CallExpression' || node.type === 'NewExpression' ? node : undefined;
}

/** A name for a function, which is the same however it was imported. `withGlaze(options)` counts as `withGlaze`. */
export function functionName(outer: Babel.Node, names: Names): string | undefined {
  const node = bare(outer);
  const origin = node.type === 'Identifier' ? names.imported.get(node.name) : undefined;
  const from = origin?.from ?? requiredBy(node);
  const member = (owner: string, key: string): string => (key === 'default' || key === '*' ? owner : `${owner}.${key}`);
  if (from !== undefined) return member(JSON.stringify(from), origin?.name ?? 'default');
  if (node.type === 'Import') return 'import';
  if (node.type === 'CallExpression')
    return dottedName(node.callee) === 'require' ? undefined : functionName(node.callee, names);
  if (node.type !== 'MemberExpression') return dottedName(node);
  const [owner, key] = [functionName(node.object, names), keyOf(node.property, node.computed)];
  return owner && key && member(owner, key);
}

/** These stand for what their arguments name, so all of those count. */
const LOCATES = /^(join|resolve|dirname|fileURLToPath|URL|require)$/;

/** Whether two expressions call the same function for the same thing. */
function isSameCall(left: Babel.Node, right: Babel.Node, names: Names): boolean {
  const [ours, theirs] = [asCall(left), asCall(right)];
  if (!ours || !theirs) return false;
  // `require('glaze')` and `require('glaze')()` are the same plugin.
  const nameOf = (call: Call) => functionName(dottedName(call.callee) === 'require' ? call : call.callee, names);
  const name = nameOf(ours);
  if (name === undefined || name !== nameOf(theirs)) return false;
  if (requiredBy(ours) ?? requiredBy(theirs)) return true;
  const [subject, other] = [subjectOf(ours, names), subjectOf(theirs, names)];
  if (subject !== undefined && other !== undefined) return subject === other;
  return name !== 'import' && !LOCATES.test(lastName(ours.callee));
}

/** The strings that say what a call is for: those in its first argument, or in a path that it puts together. */
function subjectOf(call: Call, names: Names): string | undefined {
  const stringsIn = (outer: Babel.Node | null, isNested: boolean): unknown[] => {
    const node = outer && (isNested ? bare(outer) : resolve(outer, names));
    if (!node) return [];
    if (node.type === 'ArrayExpression') return node.elements.flatMap((item) => stringsIn(item, true));
    const inner = asCall(node);
    if (inner)
      return LOCATES.test(lastName(inner.callee)) ? inner.arguments.flatMap((part) => stringsIn(part, true)) : [];
    return [literalOf(node)].filter((value) => typeof value === 'string');
  };
  const parts = LOCATES.test(lastName(call.callee)) ? call.arguments : call.arguments.slice(0, 1);
  const strings = parts.flatMap((part) => stringsIn(part, false));
  return strings.length > 0 ? JSON.stringify(strings) : undefined;
}
