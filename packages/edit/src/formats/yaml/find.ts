// Finds the entry that a key names.
import type { Entry } from '../../tree.ts';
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

type Finder = (node: YamlNode, key: string | number) => Entry<YamlNode> | undefined;

/** Returns a function that finds an entry, also behind an alias or a merge key. */
export function createFinder(): Finder {
  const indexes = new Map<YamlNode, { own: Map<string | undefined, Entry<YamlNode>>; merged: YamlNode[] }>();
  return (outer, key) => {
    const start = outer.target ?? outer;
    if (start.kind === 'array') return start.entries[key as number];
    const seen = new Set<YamlNode>();
    for (const waiting = [start]; waiting.length > 0; ) {
      const node = waiting.pop() as YamlNode;
      if (seen.has(node)) continue;
      seen.add(node);
      const index = indexes.get(node) ?? {
        own: new Map(node.entries.map((entry) => [entry.key, entry])),
        merged: mergedInto(node).reverse(),
      };
      indexes.set(node, index);
      if (index.own.has(String(key))) return index.own.get(String(key));
      waiting.push(...index.merged);
    }
    return undefined;
  };
}
