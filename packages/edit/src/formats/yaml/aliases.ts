// Aliases and merge keys, which a reader follows and an edit must not disturb.

import { describePath, Refusal } from '../../base/refusal.ts';
import { allNodes, type Entry, findEntry } from '../../base/tree.ts';
import type { Step } from '../../base/types.ts';
import type { YamlNode } from './parser.ts';

/** The mappings that the merge keys of one name, in the order in which they win. */
function mergedInto(mapping: YamlNode): YamlNode[] {
  return mapping.entries
    .filter(({ key }) => key === undefined)
    .flatMap(({ value }) => {
      const merged = value.target ?? value;
      return merged.kind === 'array' ? merged.entries.map((item) => item.value.target ?? item.value) : [merged];
    });
}

/** Finds an entry, also behind an alias or a merge key. */
export function findMerged(outer: YamlNode, key: string | number): Entry<YamlNode> | undefined {
  const seen = new Set<YamlNode>();
  for (const waiting = [outer.target ?? outer]; waiting.length > 0; ) {
    const node = waiting.pop() as YamlNode;
    const entry = findEntry(node, key);
    if (entry) return entry;
    if (node.kind === 'object' && !seen.has(node)) waiting.push(...mergedInto(node).reverse());
    seen.add(node);
  }
  return undefined;
}

/** Refuses a step on a value that is written in one place and used in another. */
export function guardYaml(text: string, root: YamlNode, { op, path }: Step): void {
  const assertUnshared = (node: YamlNode): void => {
    if (node.usedAt === undefined) return;
    const name = /^\*([^\s,[\]{}]+)/.exec(text.slice(node.usedAt))?.[1];
    throw new Refusal(`the anchor &${name} is used elsewhere as *${name}, which would change too`, {
      offset: node.outerStart,
      advice: `Make the change by hand if every *${name} should follow. Otherwise give those places their own value.`,
    });
  };

  let node = root;
  for (const [depth, key] of path.entries()) {
    assertUnshared(node);
    if (node.form === 'alias') {
      throw new Refusal(`${describePath(path.slice(0, depth))} is the alias ${text.slice(node.start, node.end)}`, {
        offset: node.start,
        advice: 'Change its anchor by hand, or replace the alias with a value of its own.',
      });
    }
    const entry = findEntry(node, key);
    const isLast = depth === path.length - 1;
    // A key of the mapping's own wins over a merged one, so adding it is safe.
    if (!entry && isLast && op !== 'remove') return;
    if (!entry) throw fromMerge(node, describePath(path.slice(0, depth + 1)));
    const isRemovedKey = isLast && op === 'remove' && node.kind === 'object';
    if (isRemovedKey && mergedInto(node).some((merged) => findMerged(merged, key))) {
      throw fromMerge(node, `a second value for ${describePath(path)}`);
    }
    node = entry.value;
  }
  for (const part of allNodes(node)) {
    assertUnshared(part);
    if (part.anchoredKey && (part !== node || op === 'remove')) assertUnshared(part.anchoredKey);
  }
}

function fromMerge(mapping: YamlNode, name: string): Refusal {
  return new Refusal(`${name} comes from a merge key or an alias`, {
    offset: mapping.entries.find((entry) => entry.key === undefined)?.start,
    advice: 'Change it by hand at its anchor, or write the merged keys out here.',
  });
}
