// Reads a literal of JSON or of code. A reader can see through more than an edit may change.
import { remembered } from '@proloader/common/remembered';
import type { Entry, Range } from '../../tree.ts';
import type { KeyPath, Reading, View } from '../../types.ts';
import { Computed } from '../../values.ts';
import { isShown, outcomesAt } from './outcomes.ts';
import type { Scopes } from './scopes.ts';
import { isSpread, type ScriptNode } from './tree.ts';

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

export function viewLiteral(text: string, { root, scopes }: { root: ScriptNode; scopes?: Scopes }): View {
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
    return codeAt(source, rest);
  }

  /** Whether a spread that is not certain, such as `...(isDev && { port: 1 })`, shows the key. */
  function showsKey({ entries }: ScriptNode, key: string | number): boolean {
    return entries.some(
      ({ value }) =>
        scopes && isSpread(value) && outcomesAt((value.literal as Computed).expression, [key], scopes).some(isShown),
    );
  }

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

/** An expression for the value at `path` inside `source`. */
export function codeAt(source: string, path: KeyPath): Reading {
  if (path.length === 0) return { code: source };
  const access = (key: string | number) => (/^[a-z_$][\w$]*$/i.test(`${key}`) ? `.${key}` : `[${JSON.stringify(key)}]`);
  return { code: (/^[\w$.]+(\([^()]*\))?$/.test(source) ? source : `(${source})`) + path.map(access).join('') };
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
  return (node) => remembered(known, node, () => compute(node));
}
