// What is merged with the literal of a config, by `mergeConfig` or by a wrapper of the same file.

import type * as Babel from '@babel/types';
import { isIndex } from '@proloader/common/key-paths';
import { followPath } from '../../tree.ts';
import type { DataEdit, KeyPath } from '../../types.ts';
import { Code, kindOf } from '../../values.ts';
import { literalOf } from './ast.ts';
import { isShown, type Outcome, outcomesAt } from './outcomes.ts';
import type { Context, ScriptNode } from './tree.ts';

export interface Layer {
  /** An expression, or a member of the object into which the config is spread. */
  node: Babel.Node;
  /** It takes precedence over the config. */
  isAbove: boolean;
  /**
   * In a `spread`, a key replaces its whole value. The others merge objects at every depth, and either `join` or
   * `replace` two arrays. An `unknown` one may do any of this.
   */
  merge: 'spread' | 'join' | 'replace' | 'unknown';
}

interface Layered {
  root: ScriptNode;
  context: Context;
  layers: Layer[];
}

const isObject = (outcome: Outcome): boolean => isShown(outcome) && outcome.type === 'ObjectExpression';
const isArray = (outcome: Outcome): boolean => isShown(outcome) && outcome.type === 'ArrayExpression';
const isScalar = (outcome: Outcome): boolean => isShown(outcome) && literalOf(outcome) !== undefined;

const mayJoin = ({ merge }: Layer): boolean => merge === 'join' || merge === 'unknown';

/** The layer that may make the result of an edit differ from what the edited literal says. */
export function layerAgainst({ root, context, layers }: Layered, edit: DataEdit): Layer | undefined {
  const { op, path } = edit;
  if (path.length === 0) return layers[0];
  const written = followPath(root, path).length;
  const at = ({ node }: Layer, depth: number): Outcome[] => outcomesAt(node, path.slice(0, depth), context.scopes);

  function isAgainstInSpread(layer: Layer): boolean {
    const found = at(layer, 1);
    if (layer.isAbove) return found.length > 0;
    // A new key would wipe out the rest of a default, and a key that is removed lets the default through.
    if (written === 0) return found.length > 0 && (op !== 'set' || path.length > 1);
    return op === 'unset' && path.length === 1 && found.some(isShown);
  }

  function isAgainstInMerge(layer: Layer): boolean {
    const hasOtherParent = path.slice(1).some((key, index) => {
      const parents = at(layer, index + 1);
      return layer.isAbove || isIndex(key) ? !parents.every(isObject) : parents.some(isArray);
    });
    const found = at(layer, path.length);
    return (
      hasOtherParent || (layer.isAbove ? found.length > 0 : showsThrough(found, layer, edit, written === path.length))
    );
  }

  return layers.find((layer) => {
    if (layer.merge === 'spread') return isAgainstInSpread(layer);
    return isAgainstInMerge(layer) || (layer.merge === 'unknown' && isAgainstInSpread(layer));
  });
}

/** Whether what a deep layer below the config has at the path of an edit would be part of its result. */
function showsThrough(found: Outcome[], layer: Layer, edit: DataEdit, isWritten: boolean): boolean {
  const joinsArrays = mayJoin(layer);
  const shown = found.filter(isShown);
  if (edit.op === 'unset') return (isWritten ? shown : found).length > 0;
  const { op, value, unique, index } = edit;
  if (op === 'append') {
    if (!joinsArrays) return !isWritten && found.length > 0;
    // Whether the layer's items are part of the result decides whether the new one is there already.
    if (unique && layer.merge === 'unknown' && shown.length > 0) return true;
    return index === undefined ? shown.some((one) => isScalar(one) || isObject(one)) : found.length > 0;
  }
  // `mergeConfig` skips a null.
  if (value === null) return true;
  if (Array.isArray(value)) return joinsArrays && shown.length > 0;
  const mayMerge = value instanceof Code || kindOf(value) === 'object';
  return shown.some(
    (one) =>
      (joinsArrays && isArray(one)) || (mayMerge && isObject(one)) || (kindOf(value) === 'object' && !isScalar(one)),
  );
}

/** Whether a layer shows a value that takes the place of the one at `path`, or items that move it to another index. */
export function isDisplaced({ context, layers }: Layered, path: KeyPath): boolean {
  return layers.some((layer) => {
    const { node, isAbove, merge } = layer;
    const at = (keys: KeyPath): Outcome[] => outcomesAt(node, keys, context.scopes);
    if (merge === 'spread') return isAbove && at(path.slice(0, 1)).some(isShown);
    if (isAbove) return at(path).some((one) => isShown(one) && !isObject(one) && !(mayJoin(layer) && isArray(one)));
    return mayJoin(layer) && path.length > 1 && isIndex(path.at(-1) ?? '') && !at(path.slice(0, -1)).every(isObject);
  });
}
