// What code does with a variable where it names it.

import type * as Babel from '@babel/types';
import { isIndex, startsWith } from '@proloader/common/key-paths';
import type { Range } from '../../tree.ts';
import type { KeyPath } from '../../types.ts';
import { dottedName, isTransparent, keyOf, rangeOf } from './ast.ts';

/** A place where code uses a variable, or `module.exports`. */
export interface Reference extends Range {
  /** The keys that it goes on to, as in `config.server.port`, as far as they are known. */
  path: string[];
  /** It only copies or compares the value, where other uses could change it. */
  isInert: boolean;
  /** It puts the whole value into an object or array, through which other code could change it. */
  isStored?: boolean;
  /** The value that it assigns to exactly that path. */
  assigned?: Babel.Node;
}

const PASSES_ON = /^(Logical|Conditional)Expression$/;
const READS_ONLY =
  /^(ObjectProperty|ArrayExpression|SpreadElement|TemplateLiteral|BinaryExpression|IfStatement|Export\w+Declaration)$/;
const READERS = /^(console\.\w+|JSON\.stringify|Object\.keys|Array\.isArray)$/;

/** Whether a use can see or change the value at `path`. */
export function reaches(use: Reference, path: KeyPath): boolean {
  return startsWith(path, use.path) || startsWith(use.path, path);
}

export function describeUse(node: Babel.Node, ancestors: Babel.Node[]): Reference {
  const keys: (string | undefined)[] = [];
  let [inner, depth] = [node, ancestors.length - 1];
  for (; depth >= 0; inner = ancestors[depth--] as Babel.Node) {
    const parent = ancestors[depth] as Babel.Node;
    if (parent.type === 'ConditionalExpression' && parent.test === inner) break;
    if (isTransparent(parent) || PASSES_ON.test(parent.type)) continue;
    if ((parent.type !== 'MemberExpression' && parent.type !== 'OptionalMemberExpression') || parent.object !== inner)
      break;
    keys.push(keyOf(parent.property, parent.computed));
  }
  const parent = ancestors[depth];
  const isPattern = /^(Object|Array)Pattern$/.test(ancestors[depth - 1]?.type ?? '');
  const isInert = !!parent && !isPattern && onlyReads(parent);

  // Items move when an array is edited, and a method such as `unshift` works on the whole array.
  const last = keys.at(-1);
  if (last === 'length' || (last && last in Array.prototype && parent && 'callee' in parent))
    keys.splice(-1, 1, undefined);
  const known = keys.findIndex((key) => key === undefined || isIndex(key));
  const path = (known === -1 ? keys : keys.slice(0, known)) as string[];
  const isTarget = known === -1 && parent?.type === 'AssignmentExpression' && parent.left === inner;
  const isStored = keys.length === 0 && (parent?.type === 'ObjectProperty' || parent?.type === 'ArrayExpression');
  return { ...rangeOf(node), path, isInert, isStored, assigned: isTarget ? parent.right : undefined };
}

function onlyReads(parent: Babel.Node): boolean {
  if (parent.type === 'UnaryExpression') return parent.operator !== 'delete';
  if (parent.type === 'CallExpression') return READERS.test(dottedName(parent.callee) ?? '');
  // A use ends at one of these only as the test or the key.
  return READS_ONLY.test(parent.type) || /^(Conditional|(Optional)?Member)Expression$/.test(parent.type);
}
