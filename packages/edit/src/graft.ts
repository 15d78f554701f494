// Keeps the offsets of a tree right while its text changes.
import { type Entry, type Node, spliceEntries } from './tree.ts';

/** A collection, and the index of the entry by which a path goes on. */
export interface Link<Value> {
  node: Value;
  index: number;
}

/** Moves the offsets that only one format's nodes have. */
export type MoveMarks<Value> = (node: Value, shift: number) => void;

export function moveNode<Value extends Node>(node: Value, shift: number, moveMarks?: MoveMarks<Value>): void {
  node.start += shift;
  node.end += shift;
  moveMarks?.(node, shift);
  if (node.entries.length > 0) moveEntries(node.entries, 0, shift, moveMarks);
}

export function moveEntries<Value extends Node>(
  entries: Entry<Value>[],
  first: number,
  shift: number,
  moveMarks?: MoveMarks<Value>,
): void {
  if (shift === 0) return;
  for (let index = first; index < entries.length; index++) {
    const entry = entries[index] as Entry<Value>;
    entry.start += shift;
    entry.end += shift;
    if (entry.keyEnd !== undefined) entry.keyEnd += shift;
    if (!entry.value.isDetached) moveNode(entry.value, shift, moveMarks);
  }
}

/**
 * Puts `added` in the place of `count` entries at the end of `chain`, and returns those.
 * Everything after them moves by `shift`.
 */
export function graft<Value extends Node>(
  chain: Link<Value>[],
  { count, added, shift }: { count: number; added: Entry<Value>[]; shift: number },
  moveMarks?: MoveMarks<Value>,
): Entry<Value>[] {
  const last = chain.at(-1) as Link<Value>;
  for (const link of chain) {
    const { node, index } = link;
    node.end += shift;
    moveEntries(node.entries, index + (link === last ? count : 1), shift, moveMarks);
    if (link !== last) (node.entries[index] as Entry<Value>).end += shift;
  }
  return spliceEntries(last.node, last.index, count, added);
}
