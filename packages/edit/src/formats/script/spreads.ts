// Which keys a spread or a computed key can add to an object.
import type * as Babel from '@babel/types';
import { bare, keyOf, literalOf } from './ast.ts';
import { type Binding, bindingOf, type Scopes } from './scopes.ts';

/** It is false only where the code shows every key, as `...(isDev ? { a: 1 } : {})` does. */
export function mayGiveKey(member: Babel.Node, key: string, scopes: Scopes): boolean {
  const seen = new Set<Binding>();

  function inMember(node: Babel.Node): boolean {
    if (node.type === 'SpreadElement') return inValue(node.argument);
    const name =
      node.type === 'ObjectProperty' || node.type === 'ObjectMethod' ? keyOf(node.key, node.computed) : undefined;
    return name === undefined || name === key || name === '__proto__';
  }

  function inValue(outer: Babel.Node): boolean {
    const node = bare(outer);
    if (node.type === 'ObjectExpression') return node.properties.some(inMember);
    if (node.type === 'ConditionalExpression') return inValue(node.consequent) || inValue(node.alternate);
    // What `&&` gives from its left is falsy, and spreads to nothing.
    if (node.type === 'LogicalExpression') return (node.operator !== '&&' && inValue(node.left)) || inValue(node.right);
    const binding = bindingOf(scopes, node);
    if (!binding) return !isNothing(node);
    if (seen.has(binding)) return false;
    seen.add(binding);
    return !binding.init || binding.references.some(({ isInert }) => !isInert) || inValue(binding.init);
  }

  return inMember(member);
}

function isNothing(node: Babel.Node): boolean {
  const literal = literalOf(node);
  return literal === null || literal === false || (node.type === 'Identifier' && node.name === 'undefined');
}
