// Finds the entry that a key names.
import { type Entry, findEntry } from '../../tree.ts';
import type { YamlNode } from './tree.ts';

/** The mappings that the merge keys of one name, in the order in which they win. */
export function mergedInto(mapping: YamlNode): YamlNode[] {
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
