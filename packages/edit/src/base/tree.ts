import { isIndex } from '@proloader/common/key-paths';
import type { KeyPath } from '@proloader/core';

export interface Range {
  start: number;
  end: number;
}

/** Where a value stands in the text. The range of a collection includes its brackets, if it has any. */
export interface Node extends Range {
  kind: 'object' | 'array' | 'scalar';
  entries: Entry<this>[];
  /** Made by `findEntry`, since a reader may ask for every key of a large object. */
  byKey?: Map<string | undefined, Entry<this>>;
  /** The brackets around a whole config, whose layout says nothing of the author's taste for values. */
  isRoot?: boolean;
}

/** A key with its value, or an item of an array. The range has no comma in it. */
export interface Entry<Value = Node> extends Range {
  /** Missing for an item, and where no single key is known, as for a spread. */
  key?: string;
  /** Where the key ends, if a colon or an equals sign follows it. */
  keyEnd?: number;
  /** Where the name of a method stands. */
  methodName?: Range;
  value: Value;
}

/** What starts a comment. A format with slashes has block comments too. */
export type CommentMark = '/' | '#';

/** An entry, and the range that it takes together with its comments. */
export interface Piece extends Range {
  entry: Entry;
}

/** Of two equal keys, the later one counts. */
export function findEntry<Value extends Node>(node: Value, key: string | number): Entry<Value> | undefined {
  if (node.kind === 'array') return isIndex(key) ? node.entries[Number(key)] : undefined;
  node.byKey ??= new Map(node.entries.map((entry) => [entry.key, entry]));
  return node.byKey.get(String(key));
}

/** The key of an entry, or all of an entry that has none. */
export const labelOf = ({ start, end, keyEnd = end, methodName }: Entry): Range => methodName ?? { start, end: keyEnd };

/** What `find` gives for each key of `path` in turn, as far as it gives anything. */
export function followWith<Value, Found extends { value: Value }>(
  root: Value,
  path: KeyPath,
  find: (parent: Value, key: string | number) => Found | undefined,
): Found[] {
  const trail: Found[] = [];
  for (const key of path) {
    const found = find(trail.at(-1)?.value ?? root, key);
    if (!found) break;
    trail.push(found);
  }
  return trail;
}

/** The entries along `path`, as far as they exist. */
export function followPath<Value extends Node>(root: Value, path: KeyPath): Entry<Value>[] {
  return followWith(root, path, findEntry<Value>);
}

/** The entry at `path`, if it is written, and the collection that has it or would have it. */
export function entryAt<Value extends Node>(root: Value, path: KeyPath): { parent: Value; entry?: Entry<Value> } {
  const trail = followPath(root, path);
  return { parent: trail[path.length - 2]?.value ?? root, entry: trail[path.length - 1] };
}

/** `root`, and the values along `path` as far as they exist. */
export function nodesAlong<Value extends Node>(root: Value, path: KeyPath): Value[] {
  return [root, ...followPath(root, path).map((entry) => entry.value)];
}

/** `root` and every node below it. */
export function allNodes<Value extends Node>(root: Value): Value[] {
  const nodes = [root];
  for (const node of nodes) for (const entry of node.entries) nodes.push(entry.value);
  return nodes;
}
