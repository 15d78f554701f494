import { firstIndex } from '@proloader/common/scanning';
import type { Change } from '../draft.ts';
import { graft, type Link, type MoveMarks, moveEntries } from '../graft.ts';
import type { Text } from '../text/text.ts';
import type { Entry, Node } from '../tree.ts';

export interface Fragments<Value> {
  /** Parses one collection in brackets. */
  parse(source: string): Value;
  /** What stands between a key and its value. */
  assignment: string;
  /** For a tree in which not every collection has brackets. */
  hasBrackets?: (node: Value) => boolean;
  moveMarks?: MoveMarks<Value>;
}

/** Parses again only the entries that a change inside brackets touched. It returns the old and the new ones. */
export function patchBrackets<Value extends Node>(
  root: Value,
  text: Text,
  change: Change,
  { parse, assignment, hasBrackets = () => true, moveMarks }: Fragments<Value>,
): { removed: Entry<Value>[]; added: Entry<Value>[] } | undefined {
  const chain = chainAround(root, change);
  chain.length = chain.findLastIndex(({ node }) => hasBrackets(node)) + 1;
  const { node, index } = chain.at(-1) ?? {};
  if (!node || index === undefined) return undefined;

  const afterIndex = firstIndex(node.entries, ({ start }) => start >= change.end);
  const [before, after] = [node.entries[index - 1], node.entries[afterIndex]];
  const start = before?.end ?? node.start + 1;
  const end = (after?.start ?? node.end - 1) + change.shift;

  // The neighbours may be huge, so short entries stand in for them.
  const standIn = (name: string): string => (node.kind === 'array' ? '0' : `${name}${assignment}0`);
  const [open, close] = node.kind === 'array' ? '[]' : '{}';
  const head = `${open}${before ? standIn('_before') : ''}`;
  const body = text.slice(start, end);
  const added = parse(`${head}${body}${after ? standIn('_after') : ''}${close}`).entries;
  if (before && added.shift()?.end !== head.length) return undefined;
  if (after && added.pop()?.start !== head.length + body.length) return undefined;

  moveEntries(added, 0, start - head.length, moveMarks);
  return { added, removed: graft(chain, { count: afterIndex - index, added, shift: change.shift }, moveMarks) };
}

/** The collections that have a change strictly inside them, outermost first. */
function chainAround<Value extends Node>(root: Value, { start, end }: Change): Link<Value>[] {
  const chain: Link<Value>[] = [];
  for (let node: Value | undefined = root; node && node.kind !== 'scalar' && node.start < start && end < node.end; ) {
    const index: number = firstIndex(node.entries, (entry) => entry.end > start);
    chain.push({ node, index });
    node = node.entries[index]?.value;
  }
  return chain;
}
