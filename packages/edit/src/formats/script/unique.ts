// Whether an array in code has an item already.
import type * as Babel from '@babel/types';
import { nodesAlong } from '../../tree.ts';
import type { KeyPath } from '../../types.ts';
import { Code, Computed, isSameItem } from '../../values.ts';
import { bare, branchesOf, literalOf } from './ast.ts';
import type { Names } from './names.ts';
import { isSameCall } from './same-call.ts';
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
