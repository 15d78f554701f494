// Reads a config in code. A reader can see through more than an edit may change.
import type * as Babel from '@babel/types';
import type { Entry, Range } from '../../tree.ts';
import type { KeyPath, Reading, View } from '../../types.ts';
import { Computed, isIndex } from '../../values.ts';
import { dottedName, keyOf, rangeOf } from './ast.ts';
import { exportOf, findConfig, type ScriptConfig } from './config.ts';
import { type Language, parseProgram } from './parse.ts';
import type { Reference } from './scopes.ts';
import { buildTree, isSpread, type ScriptNode, soleArgument } from './tree.ts';

interface Member {
  entry: Entry<ScriptNode>;
  /** Nothing that only running would show can take its place. */
  isSure: boolean;
}

interface Members {
  byKey: Map<string, Member>;
  isComplete: boolean;
}

/** Constants that spread each other can double an array with each line. */
const MOST_ITEMS = 100_000;

export function viewScript(text: string, language: Language): View {
  const program = parseProgram(text, language);
  const config = exportOf(program) ? findConfig(text, program) : assignedExports(text, program);
  const view = viewLiteral(text, config);
  const argument = soleArgument(config.root);
  if (!argument) return view;
  const inner = viewLiteral(text, { ...config, root: argument });
  const viewFor = ([first = 0]: KeyPath): View => (isIndex(first) ? view : inner);
  return { start: view.start, trail: (path) => viewFor(path).trail(path), read: (path) => viewFor(path).read(path) };
}

/** A CommonJS file may assign its keys one by one: `exports.port = 1`. */
function assignedExports(text: string, program: Babel.Program): Pick<ScriptConfig, 'root' | 'uses'> {
  const entries = program.body.flatMap((statement): Entry<ScriptNode>[] => {
    const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (node?.type !== 'AssignmentExpression' || node.operator !== '=' || node.left.type !== 'MemberExpression')
      return [];
    const { object, property, computed } = node.left;
    if (!/^(module\.)?exports$/.test(dottedName(object) ?? '')) return [];
    const { start, end } = rangeOf(property);
    return [{ start, end, keyEnd: end, key: keyOf(property, computed), value: buildTree(text, node.right) }];
  });
  return { root: { kind: 'object', start: 0, end: text.length, entries }, uses: [] };
}

export function viewLiteral(text: string, { root, uses }: { root: ScriptNode; uses: Reference[] }): View {
  const membersOf = memoize((node: ScriptNode): Members => {
    const byKey = new Map<string, Member>();
    let isComplete = true;
    const add = (key: string | undefined, member: Member) => byKey.set(key ?? String(byKey.size), member);
    for (const entry of node.entries) {
      const spreads = isSpread(entry.value);
      if (node.isFiltered && !dataOf(entry.value)?.value && entry.value.kind === 'scalar')
        return { byKey, isComplete: false };
      if (!spreads && (node.kind === 'array' || entry.key !== undefined)) {
        add(entry.key, { entry, isSure: true });
        continue;
      }
      const source = seeThrough(entry.value);
      const spread =
        spreads && source.node.kind === node.kind && byKey.size < MOST_ITEMS ? membersOf(source.node) : undefined;
      const isKnown = source.isSure && spread?.isComplete;
      if (!isKnown && node.kind === 'object') for (const member of byKey.values()) member.isSure = false;
      for (const { entry: inner, isSure } of spread?.byKey.values() ?? [])
        add(inner.key, { entry: inner, isSure: isSure && source.isSure });
      isComplete &&= !!isKnown;
      if (!isComplete && node.kind === 'array') break;
    }
    return { byKey, isComplete };
  });

  /** The value of a node that is data throughout. */
  const dataOf = memoize((outer: ScriptNode): { value: unknown } | undefined => {
    const { node, isSure } = seeThrough(outer);
    if (!isSure || node.literal instanceof Computed) return undefined;
    if (node.kind === 'scalar') return { value: node.literal };
    const { byKey, isComplete } = membersOf(node);
    const pairs = [...byKey].map(([key, { entry }]) => [key, dataOf(entry.value)?.value] as const);
    if (!isComplete || pairs.some(([, value]) => value === undefined)) return undefined;
    return { value: node.kind === 'array' ? pairs.map(([, value]) => value) : Object.fromEntries(pairs) };
  });

  function follow(path: KeyPath): Member[] {
    const trail: Member[] = [];
    for (const key of path) {
      const member = membersOf(seeThrough(trail.at(-1)?.entry.value ?? root).node).byKey.get(String(key));
      if (!member) break;
      trail.push(member);
    }
    return trail;
  }

  /** An expression for the value at `rest` inside a node. */
  function asCode(node: ScriptNode, rest: KeyPath): Reading {
    let source = text.slice(node.start, node.end);
    if (node.isFiltered) source += '.filter(Boolean)';
    if (node.isArguments) source = `[${source.slice(1, -1)}]`;
    if (rest.length === 0) return { code: source };
    const access = (key: string | number) =>
      /^[a-z_$][\w$]*$/i.test(`${key}`) ? `.${key}` : `[${JSON.stringify(key)}]`;
    return { code: (/^[\w$.]+(\([^()]*\))?$/.test(source) ? source : `(${source})`) + rest.map(access).join('') };
  }

  function read(path: KeyPath): Reading | undefined {
    const use = uses.find(
      ({ key, isInert }) => !isInert && (key === undefined || path.length === 0 || key === `${path[0]}`),
    );
    if (use) return asCode(/^[\w$.]+$/.test(text.slice(use.start, use.end)) ? { ...root, ...use } : root, path);
    const trail = follow(path);
    let outer = root;
    for (const depth of path.keys()) {
      const { node, isSure } = seeThrough(outer);
      const member = trail[depth];
      const isHidden = node.kind === 'array' && !member && !membersOf(node).isComplete;
      if (!isSure || node.literal instanceof Computed || isHidden || member?.isSure === false)
        return asCode(outer, path.slice(depth));
      if (!member) return undefined;
      outer = member.entry.value;
    }
    return dataOf(outer) ?? asCode(outer, []);
  }

  function placeOf({ entry: { start, end, key, keyEnd } }: Member): Range {
    if (key === undefined || keyEnd !== undefined) return { start, end: keyEnd ?? end };
    // A method may have `async` or `get` before its name.
    const at = text.slice(start, end).search(/[^\s(*]+\s*(\(|$)/);
    return { start: start + Math.max(0, at), end: start + Math.max(0, at) + key.length };
  }

  return { start: root.start, trail: (path) => follow(path).map(placeOf), read };
}

/** The literal behind a shared constant, and whether no code can have changed it. */
function seeThrough(outer: ScriptNode): { node: ScriptNode; isSure: boolean } {
  if (!outer.shared) return { node: outer, isSure: true };
  const { binding } = outer.shared;
  const { node, isSure } = seeThrough(outer.shared.node);
  const isFixed = binding.isConst && node.kind === 'scalar';
  return { node, isSure: isSure && (isFixed || binding.references.every((reference) => reference.isInert)) };
}

function memoize<Result>(compute: (node: ScriptNode) => Result): (node: ScriptNode) => Result {
  const known = new Map<ScriptNode, Result>();
  return (node) => {
    if (!known.has(node)) known.set(node, compute(node));
    return known.get(node) as Result;
  };
}
