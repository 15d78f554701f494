// What an expression may hold at a path, as far as the file shows it.

import type * as Babel from '@babel/types';
import { isIndex, startsWith } from '@proloader/common/key-paths';
import type { KeyPath } from '../../types.ts';
import { branchesOf, dottedName, isFunction, keyOf, literalOf, resultsOf } from './ast.ts';
import { filteredArray, isAssign, isMergeConfig, isWithCall, localFunction, unwrap } from './calls.ts';
import { reaches } from './references.ts';
import { bindingOf, initOf, type Scopes } from './scopes.ts';

/** The expression of a value, or `unknown` where there may be a value that the file does not show. */
export type Outcome = Babel.Node | 'unknown';

export const isShown = (outcome: Outcome): outcome is Babel.Node => outcome !== 'unknown';

/**
 * `start` is an expression or a member of an object. There is no outcome only where the code shows that nothing is
 * there, as `...(isDev ? { a: 1 } : {})` does for any other key.
 */
export function outcomesAt(start: Babel.Node, keyPath: KeyPath, scopes: Scopes): Outcome[] {
  /** By path. Constants may name each other, and functions may call themselves. */
  const seen = new Map<string, Set<Babel.Node>>();

  function inValue(outer: Babel.Node, path: KeyPath): Outcome[] {
    const node = unwrap(outer, scopes);
    const visited = seen.get(JSON.stringify(path)) ?? new Set();
    seen.set(JSON.stringify(path), visited);
    const isNew = !visited.has(node);
    visited.add(node);
    const found = isNew ? inNode(node, path) : [];
    // What the path ends at is there, also if nothing is known of it.
    return path.length === 0 && (found.length === 0 || !found.every(isShown))
      ? [...found.filter(isShown), node]
      : found;
  }

  function inNode(node: Babel.Node, path: KeyPath): Outcome[] {
    const inEach = (nodes: Babel.Node[]): Outcome[] => nodes.flatMap((part) => inValue(part, path));
    const [key, ...rest] = path;
    const branches = branchesOf(node);
    if (branches) return inEach(branches);
    switch (node.type) {
      case 'SpreadElement':
        return inEach([node.argument]);
      case 'ObjectExpression':
        return key === undefined ? [] : inEach(node.properties);
      case 'ArrayExpression':
        return key !== undefined && isIndex(key) && node.elements.length > 0 ? [node] : [];
      case 'ObjectProperty':
      case 'ObjectMethod': {
        const name = keyOf(node.key, node.computed);
        if (name === undefined || name === '__proto__') return ['unknown'];
        if (name !== String(key)) return [];
        return node.type === 'ObjectProperty' ? inValue(node.value, rest) : [rest.length > 0 ? 'unknown' : node];
      }
      case 'MemberExpression': {
        const name = keyOf(node.property, node.computed);
        const isPlain = name !== undefined && path.length <= keyPath.length;
        return isPlain ? inValue(node.object, [name, ...path]) : ['unknown'];
      }
      case 'CallExpression':
        return inCall(node, inEach);
      default:
        return literalOf(node) !== undefined || dottedName(node) === 'undefined' || isFunction(node)
          ? []
          : inVariable(node, path);
    }
  }

  function inCall(call: Babel.CallExpression, inEach: (nodes: Babel.Node[]) => Outcome[]): Outcome[] {
    if (isMergeConfig(call) || isAssign(call)) return inEach(call.arguments);
    const array = filteredArray(call);
    if (array) return inEach([array]);
    const local = localFunction(call.callee, scopes);
    const results: Outcome[] = local ? inEach(resultsOf(local)) : ['unknown'];
    return isWithCall(call) ? [...results, ...inEach(call.arguments.slice(0, 1))] : results;
  }

  function inVariable(node: Babel.Node, path: KeyPath): Outcome[] {
    const binding = bindingOf(scopes, node);
    const init = binding?.argument ?? initOf(scopes, node);
    const changes = binding?.references.filter((use) => !use.isInert && use.start !== node.start && reaches(use, path));
    const changed = (changes ?? []).flatMap(({ assigned, path: target }): Outcome[] =>
      assigned && startsWith(path, target) ? inValue(assigned, path.slice(target.length)) : ['unknown'],
    );
    return [...(init ? inValue(init, path) : (['unknown'] as Outcome[])), ...changed];
  }

  return inValue(start, keyPath);
}
