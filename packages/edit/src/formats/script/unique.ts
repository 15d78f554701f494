// Whether an array in code has an item already.
import type * as Babel from '@babel/types';
import { isSameItem } from '../../same-item.ts';
import { followPath } from '../../tree.ts';
import type { KeyPath } from '../../types.ts';
import { Code, Computed } from '../../values.ts';
import { bare, branchesOf, literalOf } from './ast.ts';
import type { ScriptConfig } from './config.ts';
import { isShown, outcomesAt } from './outcomes.ts';
import { isSameCall } from './same-call.ts';
import { buildTree, type Context, createContext, dataOf, isSpread, type ScriptNode } from './tree.ts';

type Item = Babel.Node | null;

/** `data` is how the edit's value reads once it is written. The arrays that `mergeConfig` joins to this one count. */
export function isInArray(
  { source, root, context, layers }: ScriptConfig,
  { path, value }: { path: KeyPath; value: unknown },
  data: unknown,
): boolean {
  const trail = followPath(root, path);
  const own = trail.length === path.length ? [trail.at(-1)?.value ?? root] : [];
  const joined = layers
    .flatMap(({ node, merge }) => (merge === 'join' ? outcomesAt(node, path, context.scopes) : []))
    .filter(isShown)
    .map((node) => buildTree(source, node, createContext(context.scopes, context.imported)));
  return [...own, ...joined].some((array) => array.kind === 'array' && holdsItem(array, value, data, context));
}

function holdsItem(array: ScriptNode, value: unknown, data: unknown, context: Context): boolean {
  const seen = new Set<ScriptNode>();
  const isAmong = (expression: Babel.Node): boolean =>
    data instanceof Computed
      ? itemsOf(expression, (items) => items).some((item) => isSameCall(item, data.expression, context))
      : itemsOf(expression, (items) => items.slice(0, 1)).some((item) => literalOf(item) === data);

  function isItem(node: ScriptNode): boolean {
    if ((value instanceof Code && node.name === value.source) || isSameItem(dataOf(node), data)) return true;
    // Tools flatten nested arrays of plugins.
    if (node.kind === 'array') return data instanceof Computed && holds(node);
    if (node.literal instanceof Computed && isAmong(node.literal.expression)) return true;
    const constant = node.shared?.node;
    if (!constant || seen.has(constant)) return false;
    seen.add(constant);
    return isSpread(node) && constant.kind === 'array' ? holds(constant) : isItem(constant);
  }

  const holds = ({ entries }: ScriptNode): boolean => entries.some((entry) => isItem(entry.value));
  return holds(array);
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
