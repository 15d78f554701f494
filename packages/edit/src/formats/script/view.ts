// Reads a config in code. A reader sees through more than an edit may change, and gives code where it is unsure.
import type * as Babel from '@babel/types';
import { remembered } from '@proloader/common/calls';
import { isIndex, startsWith } from '@proloader/common/key-paths';
import { type Entry, followWith, labelOf, type Range } from '../../base/tree.ts';
import type { KeyPath, Reading, ReadOptions, View } from '../../base/types.ts';
import { Computed } from '../../base/values.ts';
import { dottedName, keyOf, parseFile, rangeOf, sourceOf } from './ast.ts';
import { readSource, type Source, winsMerge } from './config.ts';
import { findNames, type Names } from './names.ts';
import { buildTree, isSpread, keysGivenBy, mayBeDropped, type ScriptNode } from './tree.ts';

/** `isSure` is false where something that only running would show can take an entry's place. */
type Member = Entry<ScriptNode> & { isSure: boolean };

type Readable = Pick<Source, 'root' | 'otherUses' | 'merges' | 'names'>;

export function viewScript(text: string, { format }: ReadOptions): View {
  const file = parseFile(text, format);
  const { root, otherUses, merges, names } = readSource(text, file, format) ?? assignedExports(text, file.program);
  const [use, merge] = [otherUses.find(({ isCopy }) => !isCopy), merges[0]];

  function read(path: KeyPath): Reading | undefined {
    if (use) return codeAt(text.slice(use.start, use.end), path);
    const reading = readLiteral(text, root, names, path);
    if (!merge || winsMerge(path, reading?.value)) return reading;
    return codeAt(sourceOf(text, merge), path);
  }

  /** A key has no place here if code assigns to it, nor has an item that a merge may have moved. */
  const isElsewhere = (path: KeyPath): boolean =>
    otherUses.some(({ assigned }) => assigned && startsWith(path, assigned)) || (!!merge && path.some(isIndex));

  function trail(path: KeyPath): Range[] {
    const depth = path.findIndex((_, index) => isElsewhere(path.slice(0, index + 1)));
    return followWith(root, depth === -1 ? path : path.slice(0, depth), findMember).map(labelOf);
  }

  return { start: root.start, trail, read };
}

/** A CommonJS file may assign its keys one by one: `exports.port = 1`. */
function assignedExports(text: string, program: Babel.Program): Readable {
  const names = findNames(program);
  const entries = program.body.flatMap((statement): Entry<ScriptNode>[] => {
    const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (node?.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return [];
    const { object, property, computed } = node.left;
    const key = keyOf(property, computed);
    if (key === undefined || !/^(module\.)?exports$/.test(dottedName(object) ?? '')) return [];
    return [{ ...rangeOf(property), keyEnd: rangeOf(property).end, key, value: buildTree(text, node.right, names) }];
  });
  const bare = [...names.scopeOf.keys()].filter((node) => dottedName(node) === 'exports');
  const uses = [...bare.map(rangeOf), ...names.moduleExports];
  // With more uses than keys, other code has a say.
  const otherUses = uses.length > entries.length ? uses.map((use) => ({ ...use, isCopy: false })) : [];
  return { root: { kind: 'object', start: 0, end: text.length, entries }, otherUses, merges: [], names };
}

const known = new WeakMap<ScriptNode, { byKey: Map<string, Member>; isComplete: boolean }>();

/** With those that the spreads of constants give. */
const membersOf = (node: ScriptNode): { byKey: Map<string, Member>; isComplete: boolean } =>
  remembered(known, node, () => {
    const byKey = new Map<string, Member>();
    let isComplete = true;
    for (const entry of node.entries) {
      const { node: source, isSure } = seeThrough(entry.value);
      const isOwn = node.kind === 'array' ? !isSpread(entry.value) : entry.key !== undefined;
      const spread = isSpread(entry.value) && source.kind === node.kind ? membersOf(source) : undefined;
      const isKnown = isOwn ? !mayBeDropped(entry.value, node) : isSure && spread?.isComplete;
      isComplete &&= !!isKnown;
      if (!isKnown && node.kind === 'array') break;
      if (!isKnown) for (const member of byKey.values()) member.isSure = false;
      for (const one of isOwn ? [{ ...entry, isSure: true }] : (spread?.byKey.values() ?? [])) {
        byKey.set(one.key ?? String(byKey.size), { ...one, isSure: one.isSure && (isOwn || isSure) });
      }
    }
    return { byKey, isComplete };
  });

const findMember = (outer: ScriptNode, key: string | number): Member | undefined =>
  membersOf(seeThrough(outer).node).byKey.get(String(key));

/** The value of a node that is data throughout. */
function sureDataOf(outer: ScriptNode): unknown {
  const { node, isSure } = seeThrough(outer);
  if (!isSure || node.literal instanceof Computed) return undefined;
  if (node.kind === 'scalar') return node.literal;
  const { byKey, isComplete } = membersOf(node);
  const pairs = [...byKey].map(([key, member]) => [key, sureDataOf(member.value)] as const);
  if (!isComplete || pairs.some(([, value]) => value === undefined)) return undefined;
  return node.kind === 'array' ? pairs.map(([, value]) => value) : Object.fromEntries(pairs);
}

function readLiteral(text: string, outer: ScriptNode, names: Names, path: KeyPath): Reading | undefined {
  const asCode = (): Reading => {
    const source = text.slice(outer.start, outer.end) + (outer.isFiltered ? '.filter(Boolean)' : '');
    return codeAt(outer.isArguments ? `[${source.slice(1, -1)}]` : source, path);
  };
  const [key, ...rest] = path;
  if (key === undefined) {
    const value = sureDataOf(outer);
    return value === undefined ? asCode() : { value };
  }
  const { node, isSure } = seeThrough(outer);
  const member = findMember(outer, key);
  if (!isSure || node.literal instanceof Computed || member?.isSure === false) return asCode();
  if (member) return readLiteral(text, member.value, names, rest);
  // A spread that is not certain, such as `...(isDev && { port: 1 })`, may show the key.
  const showsKey = ({ value }: Entry<ScriptNode>): boolean =>
    isSpread(value) && keysGivenBy((value.literal as Computed).expression, names).includes(`${key}`);
  return !membersOf(node).isComplete && (node.kind === 'array' || node.entries.some(showsKey)) ? asCode() : undefined;
}

/** An expression for the value at `path` inside `source`. */
function codeAt(source: string, path: KeyPath): Reading {
  if (path.length === 0) return { code: source };
  const access = (key: string | number) => (/^[a-z_$][\w$]*$/i.test(`${key}`) ? `.${key}` : `[${JSON.stringify(key)}]`);
  return { code: (/^[\w$.]+(\([^()]*\))?$/.test(source) ? source : `(${source})`) + path.map(access).join('') };
}

/** The literal behind a shared constant, and whether no code can have changed it. */
function seeThrough(outer: ScriptNode): { node: ScriptNode; isSure: boolean } {
  if (!outer.shared) return { node: outer, isSure: true };
  const { node, isSure } = seeThrough(outer.shared.node);
  return { node, isSure: isSure && outer.shared.otherUses.every(({ isCopy }) => isCopy) };
}
