// Reads JSON or a config in code. A reader sees through more than an edit may change, and gives code where it is unsure.
import type * as Babel from '@babel/types';
import { isIndex, startsWith } from '@proloader/common/key-paths';
import { remembered } from '@proloader/common/remembered';
import type { Entry, Range } from '../../tree.ts';
import type { KeyPath, Reading, View } from '../../types.ts';
import { Computed } from '../../values.ts';
import { dottedName, keyOf, rangeOf } from './ast.ts';
import { type Config, winsMerge } from './config.ts';
import { findNames, type Names } from './names.ts';
import { type Language, parseFile } from './parse.ts';
import { readSource } from './source.ts';
import { buildTree, isSpread, keysGivenBy, type ScriptNode } from './tree.ts';

/** `isSure` is false where something that only running would show can take an entry's place. */
type Member = Entry<ScriptNode> & { isSure: boolean };

export function viewScript(text: string, language: Language): View {
  const file = parseFile(text, language);
  const { root, otherUses, merges, names } = readSource(text, file, language) ?? assignedExports(text, file.program);
  const literal = viewLiteral(text, root, names);
  const [use, merge] = [otherUses.find(({ isCopy }) => !isCopy), merges[0]];

  function read(path: KeyPath): Reading | undefined {
    if (use) return codeAt(text.slice(use.start, use.end), path);
    const reading = literal.read(path);
    if (!merge || winsMerge(path, reading?.value)) return reading;
    return codeAt(text.slice(rangeOf(merge).start, rangeOf(merge).end), path);
  }

  /** A key has no place here if code assigns to it, nor has an item that a merge may have moved. */
  const isElsewhere = (path: KeyPath): boolean =>
    otherUses.some(({ assigned }) => assigned && startsWith(path, assigned)) || (!!merge && path.some(isIndex));

  function trail(path: KeyPath): Range[] {
    const depth = path.findIndex((_, index) => isElsewhere(path.slice(0, index + 1)));
    return literal.trail(depth === -1 ? path : path.slice(0, depth));
  }

  return { start: root.start, trail, read };
}

/** A CommonJS file may assign its keys one by one: `exports.port = 1`. */
function assignedExports(text: string, program: Babel.Program): Config & { names: Names } {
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
  const otherUses =
    uses.length > entries.length ? uses.map((use) => ({ start: use.start, end: use.end, isCopy: false })) : [];
  return {
    root: { kind: 'object', start: 0, end: text.length, entries },
    otherUses,
    merges: [],
    isFactory: false,
    names,
  };
}

/** JSON has no `names`. */
export function viewLiteral(text: string, root: ScriptNode, names?: Names): View {
  const known = new Map<ScriptNode, { byKey: Map<string, Member>; isComplete: boolean }>();

  /** With those that the spreads of constants give. */
  const membersOf = (node: ScriptNode): { byKey: Map<string, Member>; isComplete: boolean } =>
    remembered(known, node, () => {
      const byKey = new Map<string, Member>();
      let isComplete = true;
      for (const entry of node.entries) {
        const { node: source, isSure } = seeThrough(entry.value);
        const isOwn = node.kind === 'array' ? !isSpread(entry.value) : entry.key !== undefined;
        const spread = isSpread(entry.value) && source.kind === node.kind ? membersOf(source) : undefined;
        // `filter(Boolean)` may drop any item that is computed.
        const isKnown = isOwn
          ? !(node.isFiltered && entry.value.literal instanceof Computed)
          : isSure && spread?.isComplete;
        isComplete &&= !!isKnown;
        if (!isKnown && node.kind === 'array') break;
        if (!isKnown) for (const member of byKey.values()) member.isSure = false;
        for (const one of isOwn ? [{ ...entry, isSure: true }] : (spread?.byKey.values() ?? [])) {
          byKey.set(one.key ?? String(byKey.size), { ...one, isSure: one.isSure && (isOwn || isSure) });
        }
      }
      return { byKey, isComplete };
    });

  /** The value of a node that is data throughout. */
  function dataOf(outer: ScriptNode): { value: unknown } | undefined {
    const { node, isSure } = seeThrough(outer);
    if (!isSure || node.literal instanceof Computed) return undefined;
    if (node.kind === 'scalar') return { value: node.literal };
    const { byKey, isComplete } = membersOf(node);
    const pairs = [...byKey].map(([key, member]) => [key, dataOf(member.value)?.value] as const);
    if (!isComplete || pairs.some(([, value]) => value === undefined)) return undefined;
    return { value: node.kind === 'array' ? pairs.map(([, value]) => value) : Object.fromEntries(pairs) };
  }

  function follow(path: KeyPath): Member[] {
    const trail: Member[] = [];
    for (const key of path) {
      const member = membersOf(seeThrough(trail.at(-1)?.value ?? root).node).byKey.get(String(key));
      if (!member) break;
      trail.push(member);
    }
    return trail;
  }

  /** An expression for the value at `rest` inside a node. */
  function asCode(node: ScriptNode, rest: KeyPath): Reading {
    const source = text.slice(node.start, node.end) + (node.isFiltered ? '.filter(Boolean)' : '');
    return codeAt(node.isArguments ? `[${source.slice(1, -1)}]` : source, rest);
  }

  /** Whether a spread that is not certain, such as `...(isDev && { port: 1 })`, shows the key. */
  const showsKey = ({ entries }: ScriptNode, key: string | number): boolean =>
    entries.some(
      ({ value }) =>
        names && isSpread(value) && keysGivenBy((value.literal as Computed).expression, names).includes(`${key}`),
    );

  function read(path: KeyPath): Reading | undefined {
    const trail = follow(path);
    let outer = root;
    for (const [depth, key] of path.entries()) {
      const { node, isSure } = seeThrough(outer);
      const member = trail[depth];
      const isHidden = !member && !membersOf(node).isComplete && (node.kind === 'array' || showsKey(node, key));
      if (!isSure || node.literal instanceof Computed || isHidden || member?.isSure === false)
        return asCode(outer, path.slice(depth));
      if (!member) return undefined;
      outer = member.value;
    }
    return dataOf(outer) ?? asCode(outer, []);
  }

  const placeOf = ({ start, end, keyEnd, methodName }: Member): Range => methodName ?? { start, end: keyEnd ?? end };
  return { start: root.start, trail: (path) => follow(path).map(placeOf), read };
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
