// Whether an array in code has an item already.
import type * as Babel from '@babel/types';
import { Code, Computed, isSame } from '../../values.ts';
import { bare } from './ast.ts';
import { calleeOf } from './imports/imported.ts';
import { type Context, dataOf, isSpread, type ScriptNode } from './tree.ts';

/** `data` is how `value` reads once it is written. Equal data at the top of the array is for the caller to find. */
export function holdsItem(array: ScriptNode, value: unknown, data: unknown, { imported }: Context): boolean {
  if (array.kind !== 'array') return false;
  const call = data instanceof Computed && data.expression;
  const callee = call ? calleeOf(call, imported) : undefined;
  const isReadOtherwise = data !== value;
  const seen = new Set<ScriptNode>();

  function isItem(node: ScriptNode, isInConstant: boolean): boolean {
    if (value instanceof Code && node.name === value.source) return true;
    if ((isInConstant || isReadOtherwise) && isSame(dataOf(node), data)) return true;
    const expression = node.literal instanceof Computed ? node.literal.expression : undefined;
    if (callee && expression && outcomesOf(expression).some((one) => calleeOf(one, imported) === callee)) return true;
    const constant = node.shared?.node;
    if (!constant || seen.has(constant)) return false;
    seen.add(constant);
    if (!isSpread(node)) return isItem(constant, true);
    return constant.kind === 'array' && constant.entries.some((entry) => isItem(entry.value, true));
  }

  return array.entries.some((entry) => isItem(entry.value, false));
}

/** The items that an expression may give: `isDev && react()` and `...(isDev ? [react()] : [])` both hold that call. */
function outcomesOf(outer: Babel.Node | null): Babel.Node[] {
  const node = outer && bare(outer);
  switch (node?.type) {
    case undefined:
      return [];
    case 'SpreadElement':
      return outcomesOf(node.argument);
    case 'ArrayExpression':
      return node.elements.flatMap(outcomesOf);
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(outcomesOf);
    case 'LogicalExpression':
      return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(outcomesOf);
    default:
      return [node as Babel.Node];
  }
}
