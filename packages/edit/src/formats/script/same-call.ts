// Whether two expressions call the same function for the same thing.
import type * as Babel from '@babel/types';
import { bare, dottedName, keyOf, lastName, literalOf } from './ast.ts';
import { requiredBy } from './imports/imported.ts';
import { type Names, resolve } from './names.ts';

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

export function isSameCall(left: Babel.Node, right: Babel.Node, names: Names): boolean {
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
