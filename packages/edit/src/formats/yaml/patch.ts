// Brings the tree up to date after a step, by parsing only the entry that the step wrote.

import { patchBrackets } from '../../brackets/patch.ts';
import type { Change } from '../../draft.ts';
import { graft, type Link, moveEntries } from '../../graft.ts';
import { columnOf } from '../../text/lines.ts';
import type { Text } from '../../text/text.ts';
import { type Entry, followPath, type Range } from '../../tree.ts';
import type { Step } from '../../types.ts';
import { parseFragment } from './parser.ts';
import type { YamlNode } from './tree.ts';

function moveMarks(node: YamlNode, shift: number): void {
  node.outerStart += shift;
  if (node.headEnd !== undefined) node.headEnd += shift;
  if (node.markEnd !== undefined) node.markEnd += shift;
}

export function patchYaml(root: YamlNode, text: Text, change: Change, step: Step): boolean {
  const hasBrackets = ({ form }: YamlNode): boolean => form === 'flow';
  if (patchBrackets(root, text, change, { parse: parseFragment, assignment: ': ', hasBrackets, moveMarks }))
    return true;

  const { op, path } = step;
  const trail = followPath(root, path);
  const nodes = [root, ...trail.map(({ value }) => value)].slice(0, path.length);
  const blocks = nodes.filter(({ form }) => form === 'block');
  const isRemoval = op === 'remove' && blocks.length === path.length;
  // A block that loses its last entry becomes `{}` or `[]`, which is a change to the entry that holds it.
  const isEmptied = isRemoval && blocks.at(-1)?.entries.length === 1;
  if (isEmptied) blocks.pop();
  const chain = blocks.map((node, depth) => {
    const entry = trail[depth];
    return { node, index: entry ? node.entries.indexOf(entry) : node.entries.length };
  });
  const parent = blocks.at(-1);
  const old = op === 'insert' && blocks.length === path.length ? undefined : trail[blocks.length - 1];
  if (!parent) return false;

  const range = { start: old?.start ?? change.start, end: Math.max(old?.end ?? 0, change.end) + change.shift };
  const added = isRemoval && !isEmptied ? [] : readEntry(text, range, parent);
  if (!added) return false;
  graft(chain, { count: old ? 1 : 0, added, shift: change.shift }, moveMarks);
  for (const link of chain.toReversed()) fitToEntries(link);
  return true;
}

function readEntry(text: Text, { start, end }: Range, parent: YamlNode): Entry<YamlNode>[] | undefined {
  const column = columnOf(text, start);
  const { kind, form, entries } = parseFragment(' '.repeat(column) + text.slice(start, end));
  if (kind !== parent.kind || form !== 'block' || entries.length !== 1) return undefined;
  moveEntries(entries, 0, start - column, moveMarks);
  return entries;
}

/** A block has no brackets, so it starts and ends where its entries do. */
function fitToEntries({ node: block, index }: Link<YamlNode>): void {
  const changed = block.entries[index];
  if (changed) changed.end = changed.value.end;
  const start = block.entries[0]?.start as number;
  if (block.outerStart === block.start) block.outerStart = start;
  block.start = start;
  block.end = block.entries.at(-1)?.end as number;
}
